import { runSuites } from '../support/suites';
import { reproduceAnisotropy, reproduceFreeInfill } from './anisotropy';
import { reproduceContinuous, reproducePorous } from './continuous';
import { reproduceDistortion } from './distortion';
import { reproduceSearch } from './explore';
import { reproduceArcs, reproduceHollowing } from './hollowing';
import { reproduceLengthScale, reproduceOverhangs, reproducePrintable } from './overhangs';
import { reproduceQuadtree } from './quadtree';
import { reproduceScaffold, reproduceSupports } from './slicing';
import { reproduceSpaceTime, reproduceSpaceTimeVariants } from './space-time';
import { reproduceJoint, reproduceOrient, reproduceTrace, reproduceUndercut } from './supports';
import { reproduceVoronoi } from './voronoi';
import { reproduceBeam, reproduceBeso, reproduceCalculix, reproduceCompression } from './mechanics';
import {
  reproduceAngles,
  reproduceEvolution,
  reproduceFailure,
  reproduceHybrid,
  reproduceTensor,
} from './fibers';

await runSuites({
  scaffold: reproduceScaffold,
  supports: reproduceSupports,
  voronoi: reproduceVoronoi,
  hollowing: reproduceHollowing,
  arcs: reproduceArcs,
  porous: reproducePorous,
  continuous: reproduceContinuous,
  beam: reproduceBeam,
  beso: reproduceBeso,
  calculix: reproduceCalculix,
  compression: reproduceCompression,
  'fiber-angle': reproduceAngles,
  'fiber-evolution': reproduceEvolution('beam'),
  'fiber-cube': reproduceEvolution('cube'),
  'fiber-failure': reproduceFailure,
  'fiber-tensor': reproduceTensor,
  'fiber-hybrid': reproduceHybrid,
  printable: reproducePrintable,
  overhangs: reproduceOverhangs,
  'length-scale': reproduceLengthScale,
  trace: reproduceTrace,
  undercut: reproduceUndercut,
  joint: reproduceJoint,
  orient: reproduceOrient,
  quadtree: reproduceQuadtree,
  distortion: reproduceDistortion,
  'space-time': reproduceSpaceTime,
  'space-time-variants': reproduceSpaceTimeVariants,
  anisotropy: reproduceAnisotropy,
  'free-infill': reproduceFreeInfill,
  search: reproduceSearch,
});

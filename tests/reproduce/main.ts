import { runSuites } from '../support/suites';
import { reproduceLastLimits } from './adaptive';
import { reproduceAnisotropy, reproduceFreeInfill } from './anisotropy';
import { reproduceContinuous, reproducePorous } from './continuous';
import { reproduceDistortion } from './distortion';
import { reproduceSearch } from './explore';
import {
  reproduceBridge,
  reproduceElbow,
  reproducePathStarts,
  reproduceShortInfills,
  reproduceShortRasters,
} from './fiber-shapes';
import { reproduceArcs, reproduceHollowing } from './hollowing';
import { reproduceLengthScale, reproduceOverhangs, reproducePrintable } from './overhangs';
import { reproduceQuadtree } from './quadtree';
import { reproduceGreedySteps, reproduceLevels } from './quadtree-beam';
import { reproduceRadii } from './radii';
import { reproduceScaffold, reproduceSupports } from './slicing';
import { reproduceSlopes } from './slopes';
import { reproduceSpaceTime, reproduceSpaceTimeVariants } from './space-time';
import { reproduceJoint, reproduceOrient, reproduceTrace, reproduceUndercut } from './supports';
import { reproduceElbowJoint, reproduceLightJoint, reproduceTurnOnly } from './turning';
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
  'fiber-angle-l': reproduceElbow,
  'fiber-evolution': reproduceEvolution('beam'),
  'fiber-cube': reproduceEvolution('cube'),
  'fiber-failure': reproduceFailure,
  'fiber-tensor': reproduceTensor,
  'tensor-bridge': reproduceBridge,
  'tensor-starts': reproducePathStarts,
  'fiber-hybrid': reproduceHybrid,
  'hybrid-short': reproduceShortRasters,
  'hybrid-infills': reproduceShortInfills,
  printable: reproducePrintable,
  overhangs: reproduceOverhangs,
  'adaptive-limits': reproduceLastLimits,
  'length-scale': reproduceLengthScale,
  'length-scale-radii': reproduceRadii,
  trace: reproduceTrace,
  undercut: reproduceUndercut,
  'undercut-slopes': reproduceSlopes,
  joint: reproduceJoint,
  'joint-light': reproduceLightJoint,
  'joint-l': reproduceElbowJoint,
  'turn-only': reproduceTurnOnly,
  orient: reproduceOrient,
  quadtree: reproduceQuadtree,
  'quadtree-greedy': reproduceGreedySteps,
  'quadtree-levels': reproduceLevels,
  distortion: reproduceDistortion,
  'space-time': reproduceSpaceTime,
  'space-time-variants': reproduceSpaceTimeVariants,
  anisotropy: reproduceAnisotropy,
  'free-infill': reproduceFreeInfill,
  search: reproduceSearch,
});

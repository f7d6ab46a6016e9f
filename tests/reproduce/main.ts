import { runSuites } from '../support/suites';
import { reproduceContinuous, reproducePorous } from './continuous';
import { reproduceArcs, reproduceHollowing } from './hollowing';
import { reproduceScaffold, reproduceSupports } from './slicing';
import { reproduceVoronoi } from './voronoi';
import { reproduceBeam, reproduceBeso, reproduceCalculix, reproduceCompression } from './mechanics';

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
});

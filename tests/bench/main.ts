import { runSuites } from '../support/suites';
import { benchContinuous } from './continuous';
import { benchEditor, benchEditorMemory } from './editor';
import { benchQueue, benchSweep } from './explore';
import { benchHollowing } from './hollowing';
import { benchFibers, benchOptimization, benchSolver } from './mechanics';
import { benchOverhangs } from './overhangs';
import { benchQuadtree } from './quadtree';
import { benchScaling, benchSlicing, benchTravel } from './slicing';
import { benchSpaceTime } from './space-time';
import { benchOrient, benchTrace } from './supports';
import { benchPowerDiagram, benchVoronoi } from './voronoi';

await runSuites({
  slicing: benchSlicing,
  travel: benchTravel,
  scaling: benchScaling,
  'power-diagram': benchPowerDiagram,
  voronoi: benchVoronoi,
  continuous: benchContinuous,
  hollowing: benchHollowing,
  optimization: benchOptimization,
  solver: benchSolver,
  fibers: benchFibers,
  overhangs: benchOverhangs,
  orient: benchOrient,
  trace: benchTrace,
  quadtree: benchQuadtree,
  'space-time': benchSpaceTime,
  sweep: benchSweep,
  queue: benchQueue,
  editor: benchEditor,
  'editor-memory': benchEditorMemory,
});

import { runSuites } from '../support/suites';
import { benchSlicing } from './slicing';
import { benchPowerDiagram, benchVoronoi } from './voronoi';

await runSuites({
  slicing: benchSlicing,
  'power-diagram': benchPowerDiagram,
  voronoi: benchVoronoi,
});

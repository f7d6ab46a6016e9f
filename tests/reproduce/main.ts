import { runSuites } from '../support/suites';
import { reproduceScaffold, reproduceSupports } from './slicing';
import { reproduceVoronoi } from './voronoi';

await runSuites({
  scaffold: reproduceScaffold,
  supports: reproduceSupports,
  voronoi: reproduceVoronoi,
});

import { runSuites } from '../support/suites';
import { reproduceVoronoi } from './voronoi';

await runSuites({ voronoi: reproduceVoronoi });

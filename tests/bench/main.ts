import { runSuites } from '../support/suites';
import { benchSlicing } from './slicing';

await runSuites({ slicing: benchSlicing });

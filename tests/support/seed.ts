import { configureGlobal } from 'fast-check';

configureGlobal({ seed: 20_240_101, numRuns: 100 });

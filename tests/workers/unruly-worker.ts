import { threadLink } from '../../src/workers/node-threads';
import { serveJobs } from '../../src/workers/serve';
import { registry } from './unruly-nodes';

serveJobs(threadLink(), registry);

import { registry } from '../../nodes';
import { threadLink } from '../workers/node-threads';
import { serveJobs } from '../workers/serve';

serveJobs(threadLink(), registry);

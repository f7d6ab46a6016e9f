import { registry } from '../../nodes';
import { serveJobs } from '../workers/serve';
import { webWorkerLink } from '../workers/web-workers';

serveJobs(webWorkerLink(), registry);

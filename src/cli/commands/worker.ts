import { once } from 'node:events';
import { takeJobs } from '../../explore/queue/job-worker';
import { Engine } from '../../graph/engine';
import type { Registry } from '../../graph/registry';
import type { Call } from '../arguments';
import { diskFiles } from '../disk';
import { printNote } from '../output';
import { openLink } from '../redis';
import { stopSignal } from '../signals';
import { startThreads } from '../threads';

export async function worker(call: Call, registry: Registry): Promise<number> {
  const link = await openLink(call.flags.redis);
  const { pool, size } = startThreads(call.jobs);
  // One job more than threads hides the time that results take to travel.
  const stop = takeJobs(
    link,
    new Engine({ registry, executor: pool }),
    diskFiles('.').readSample,
    size + 1,
  );
  printNote(`Taking jobs for version ${link.options.version}.`);

  await once(stopSignal(), 'abort');
  await stop();
  link.redis.disconnect();
  pool.close();
  return 0;
}

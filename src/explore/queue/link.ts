// The connection to Redis, and what a coordinator and its workers agree on.

import type { Redis } from 'ioredis';
import { InputError, messageOf } from '../../base/errors';
import type { Inputs } from '../plan';

const PREFIX = 'dauber';
/** What nobody has touched for a week is left over from a sweep that was given up. */
export const KEEP_SECONDS = 7 * 24 * 3600;
export const BEAT_MILLISECONDS = 2000;
const PRESENT_SECONDS = 10;

export interface Order {
  /** The hash of the parcel. */
  readonly parcel: string;
  readonly number: number;
  readonly inputs: Inputs;
}

export interface LinkOptions {
  readonly url: string;
  /** Two programs with the same version give the same results. It names the queue, so no other version gets its jobs. */
  readonly version: string;
  tell(message: string): void;
}

export const contentKey = (hash: string) => `${PREFIX}:content:${hash}`;
export const resultKey = (job: string) => `${PREFIX}:result:${job}`;
/** In a result. Any other field is a file. */
export const ROW_FIELD = '/row';

export type Role = 'coordinator' | 'worker';

const presenceKey = (role: Role) => `${PREFIX}:present:${role}`;

export class Link {
  private readonly told = new Set<string>();

  private constructor(
    readonly redis: Redis,
    readonly bull: typeof import('bullmq'),
    readonly options: LinkOptions,
  ) {}

  /** Fails if Redis is not there now. After that it waits for Redis, however long that is away. */
  static async open(options: LinkOptions): Promise<Link> {
    const [{ Redis }, bull] = await Promise.all([import('ioredis'), import('bullmq')]);
    const redis = new Redis(options.url, {
      lazyConnect: true,
      maxRetriesPerRequest: null,
      retryStrategy: (tries) => Math.min(100 * tries, BEAT_MILLISECONDS),
    });
    const { host } = new URL(options.url);
    try {
      await new Promise((resolve, reject) => {
        redis.on('error', reject);
        redis
          .connect()
          .then(() => redis.time())
          .then(resolve, reject);
      });
    } catch (error) {
      redis.disconnect();
      throw new InputError(
        `Cannot use Redis at ${host}: ${messageOf(error) || 'it does not answer'}.`,
      );
    }
    let isAway = false;
    redis.on('reconnecting', () => {
      if (!isAway) options.tell(`Redis at ${host} is away. Waiting for it.`);
      isAway = true;
    });
    redis.on('ready', () => (isAway = false));
    return new Link(redis, bull, options);
  }

  get queueOptions() {
    return { connection: this.redis, prefix: PREFIX };
  }

  /** Says that this end is there, and gives the versions of the other ends that are. Redis's clock is the one that all share. */
  async meet(role: Role): Promise<string[]> {
    const { redis, options } = this;
    const own = presenceKey(role);
    const other = presenceKey(role === 'worker' ? 'coordinator' : 'worker');
    const now = Number((await redis.time())[0]);
    await redis.zadd(own, now, options.version);
    await redis.zremrangebyscore(other, '-inf', now - PRESENT_SECONDS);
    return redis.zrangebyscore(other, '-inf', '+inf');
  }

  tellOnce(message: string): void {
    if (!this.told.has(message)) this.options.tell(message);
    this.told.add(message);
  }

  /** Runs `beat` now and again until the result is called. One that fails, as Redis goes away, is made up for by the next. */
  repeat(beat: () => Promise<void>): () => void {
    let timer: ReturnType<typeof setTimeout> | undefined;
    let isOver = false;
    const run = async () => {
      await beat().catch((error) => isOver || this.tellOnce(`Redis: ${messageOf(error)}`));
      if (!isOver) timer = setTimeout(run, BEAT_MILLISECONDS);
    };
    void run();
    return () => {
      isOver = true;
      clearTimeout(timer);
    };
  }
}

// Hands variants to BullMQ. Whoever stores the rows holds the truth, and Redis only what is under way: every
// beat offers again what is still missing, under ids that make a second offer harmless.

import type { Queue, QueueEvents } from 'bullmq';
import { onAbort } from '../../base/abort';
import { createFile, isPlainFileName } from '../../formats/file';
import { encodeText } from '../../formats/text';
import { hashBytes, hashOf } from '../../graph/hash';
import type { Parcel } from '../parcel';
import type { Inputs, Row } from '../plan';
import type { Made } from '../variants';
import {
  BEAT_MILLISECONDS,
  contentKey,
  KEEP_SECONDS,
  resultKey,
  ROW_FIELD,
  type Link,
  type Order,
} from './link';

/** It keeps this many workers' threads busy, and bounds what Redis holds. */
export const JOBS_AT_ONCE = 256;

const JOB_OPTIONS = {
  // A worker throws only if Redis has lost the parcel, which the next beat brings back.
  attempts: 5,
  backoff: BEAT_MILLISECONDS,
  removeOnComplete: true,
  removeOnFail: { age: KEEP_SECONDS },
};

interface Waiter {
  readonly order: Order;
  resolve(made: Made): void;
}

export class Coordinator {
  private readonly queue: Queue<Order>;
  private readonly events: QueueEvents;
  private readonly waiters = new Map<string, Waiter>();
  private readonly contents: ReadonlyMap<string, Uint8Array>;
  private readonly parcel: string;
  private readonly stopBeating: () => void;
  private readonly uploaded: Promise<void>;
  private beats = 0;

  constructor(
    private readonly link: Link,
    packed: { parcel: Parcel; contents: ReadonlyMap<string, Uint8Array> },
    private readonly resultCount: number,
  ) {
    const bytes = encodeText(JSON.stringify(packed.parcel));
    this.parcel = hashBytes(bytes);
    this.contents = new Map([...packed.contents, [this.parcel, bytes]]);
    this.queue = new link.bull.Queue(link.options.version, link.queueOptions);
    this.events = new link.bull.QueueEvents(link.options.version, link.queueOptions);
    this.queue.on('error', () => undefined);
    this.events.on('error', () => undefined);
    this.events.on('completed', ({ jobId }) => void this.collect(jobId).catch(() => undefined));
    this.uploaded = this.upload().catch(() => undefined);
    this.stopBeating = link.repeat(() => this.beat());
  }

  async run(number: number, inputs: Inputs, signal: AbortSignal): Promise<Made> {
    await this.uploaded;
    signal.throwIfAborted();
    const order = { parcel: this.parcel, number, inputs };
    const id = `${number}-${hashOf(order)}`;
    return new Promise((resolve, reject) => {
      const stopListening = onAbort(signal, () => reject(signal.reason));
      this.waiters.set(id, {
        order,
        resolve(made) {
          stopListening();
          resolve(made);
        },
      });
      void this.offer(id, order).catch(() => undefined);
    });
  }

  /** Jobs that are still waiting stay, so that workers go on while a coordinator is started again. */
  async close(): Promise<void> {
    this.stopBeating();
    await Promise.allSettled([this.events.close(), this.queue.close()]);
  }

  /** Renewing a key tells whether it is there, so a model travels only if it is not. */
  private async upload(): Promise<void> {
    const { redis } = this.link;
    for (const [hash, bytes] of this.contents)
      if (!(await redis.expire(contentKey(hash), KEEP_SECONDS)))
        await redis.set(contentKey(hash), Buffer.from(bytes), 'EX', KEEP_SECONDS);
  }

  private async offer(id: string, order: Order): Promise<void> {
    if (!(await this.collect(id)))
      await this.queue.add('variant', order, { ...JOB_OPTIONS, jobId: id });
  }

  /** Gives whether there is no more to wait for. */
  private async collect(id: string): Promise<boolean> {
    if (!this.waiters.has(id)) return true;
    const { [ROW_FIELD]: row, ...files } = await this.link.redis.hgetallBuffer(resultKey(id));
    if (!row) return !this.waiters.has(id);
    this.deliver(id, {
      row: JSON.parse(row.toString()) as Row,
      files: Object.entries(files)
        .filter(([name]) => isPlainFileName(name))
        .map(([name, bytes]) => createFile(name, bytes)),
    });
    await this.link.redis.del(resultKey(id));
    return true;
  }

  private deliver(id: string, made: Made): void {
    this.waiters.get(id)?.resolve(made);
    this.waiters.delete(id);
  }

  private async beat(): Promise<void> {
    this.reportWorkers(await this.link.meet('coordinator'));
    if (this.beats++ === 0) return;
    await this.upload();
    for (const job of await this.queue.getFailed()) {
      if (!job.id || !this.waiters.has(job.id)) continue;
      const { number, inputs } = job.data;
      const outputs = Array<null>(this.resultCount).fill(null);
      const error = `No worker could finish it: ${job.failedReason}.`;
      this.deliver(job.id, { row: { number, inputs, outputs, warnings: [], error }, files: [] });
      await job.remove();
    }
    await Promise.all([...this.waiters].map(([id, { order }]) => this.offer(id, order)));
  }

  private reportWorkers(versions: readonly string[]): void {
    const { link } = this;
    for (const other of versions.filter((version) => version !== link.options.version))
      link.tellOnce(
        `A worker of version ${other} refuses these jobs, which are for ${link.options.version}.`,
      );
    if (this.beats > 0 && !versions.includes(link.options.version))
      link.tellOnce('Waiting for a worker. Start "dauber worker" with the same --redis.');
  }
}

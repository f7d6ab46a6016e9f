// Takes variants from BullMQ, and leaves each result under the id of its job.

import type { Job } from 'bullmq';
import { decodeText } from '../../formats/text';
import { ByteCache } from '../../graph/cache';
import type { Engine } from '../../graph/engine';
import type { FileSource } from '../../graph/files';
import { hashBytes } from '../../graph/hash';
import { unpackParcel, type Parcel } from '../parcel';
import { makeVariant, type Subject } from '../variants';
import {
  BEAT_MILLISECONDS,
  contentKey,
  KEEP_SECONDS,
  resultKey,
  ROW_FIELD,
  type Link,
  type Order,
} from './link';

/** A job whose worker has been silent this long goes to another. */
const LOCK_MILLISECONDS = 10_000;
/** A variant that takes down this many workers is a failed row. */
const MOST_STALLS = 3;
const CONTENT_BYTES = 1 << 30;
const MOST_SUBJECTS = 8;

/** Files and parcels, each fetched once while it is in use. */
class Shelf {
  private readonly contents = new ByteCache<Uint8Array>(CONTENT_BYTES);
  private readonly fetches = new Map<string, Promise<Uint8Array>>();
  private readonly subjects = new ByteCache<Subject>(MOST_SUBJECTS);

  constructor(
    private readonly link: Link,
    private readonly engine: Engine,
    private readonly readSample: FileSource['readSample'],
  ) {}

  /** All of its files are fetched first, so that one that Redis has lost puts the job back and fails no variant. */
  async subjectOf(hash: string): Promise<Subject> {
    const known = this.subjects.get(hash);
    if (known) return known;
    const parcel = JSON.parse(decodeText(await this.contentOf(hash))) as Parcel;
    const hashes = [...parcel.embedded, ...parcel.paths].flatMap((entry) =>
      'hash' in entry ? entry.hash : [],
    );
    const held = await Promise.all(hashes.map((wanted) => this.contentOf(wanted)));
    const readContent = async (wanted: string) => held[hashes.indexOf(wanted)];
    const subject = await unpackParcel(parcel, this.engine.registry, {
      readSample: this.readSample,
      readContent,
    });
    this.subjects.set(hash, subject, 1);
    return subject;
  }

  private async contentOf(hash: string): Promise<Uint8Array> {
    const known = this.contents.get(hash);
    if (known) return known;
    const fetching =
      this.fetches.get(hash) ?? this.fetch(hash).finally(() => this.fetches.delete(hash));
    this.fetches.set(hash, fetching);
    return fetching;
  }

  private async fetch(hash: string): Promise<Uint8Array> {
    const bytes = new Uint8Array((await this.link.redis.getBuffer(contentKey(hash))) ?? []);
    if (hashBytes(bytes) !== hash) throw new Error('Redis has lost a file of the sweep');
    this.contents.set(hash, bytes, bytes.length);
    return bytes;
  }
}

/** Gives the way to stop: jobs under way are finished first. */
export function takeJobs(
  link: Link,
  engine: Engine,
  readSample: FileSource['readSample'],
  concurrency: number,
): () => Promise<void> {
  const shelf = new Shelf(link, engine, readSample);
  const { version } = link.options;
  const perform = async ({ id = '', data }: Job<Order>) => {
    const { row, files } = await makeVariant(engine, await shelf.subjectOf(data.parcel), data);
    const fields = files.flatMap(({ name, bytes }) => [name, Buffer.from(bytes)]);
    await link.redis
      .multi()
      .hset(resultKey(id), ROW_FIELD, JSON.stringify(row), ...fields)
      .expire(resultKey(id), KEEP_SECONDS)
      .exec();
  };
  const worker = new link.bull.Worker<Order>(version, perform, {
    ...link.queueOptions,
    concurrency,
    lockDuration: LOCK_MILLISECONDS,
    stalledInterval: BEAT_MILLISECONDS,
    maxStalledCount: MOST_STALLS,
    runRetryDelay: BEAT_MILLISECONDS,
  });
  // The link tells of a lost connection, and a job that is lost with it is offered again.
  worker.on('error', () => undefined);

  const stopBeating = link.repeat(async () => {
    for (const other of (await link.meet('worker')).filter((some) => some !== version))
      link.tellOnce(`Refusing the jobs of a sweep of version ${other}: this worker is ${version}.`);
  });
  return () => {
    stopBeating();
    return worker.close();
  };
}

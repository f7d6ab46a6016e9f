// Sweeps in IndexedDB. Each row is written as it arrives, and stays until the user deletes its sweep.

import { createStore, promisifyRequest, set } from 'idb-keyval';
import type { Row } from '../../explore/plan';
import type { SweepRecord } from '../../explore/record';

const store = createStore('dauber-sweeps', 'sweeps');

export interface StoredSweep extends SweepRecord {
  readonly id: string;
  readonly time: number;
  /** That of its graph. */
  readonly title: string;
  readonly isFinished: boolean;
}

export interface StoredRow extends Row {
  readonly picture?: Blob;
}

/** Keys are arrays, and an empty array sorts after any number or text. */
const allUnder = (...prefix: string[]) => IDBKeyRange.bound(prefix, [...prefix, []]);

function readAll<Item>(...prefix: string[]): Promise<Item[]> {
  return store('readonly', (entries) =>
    promisifyRequest<Item[]>(entries.getAll(allUnder(...prefix))),
  );
}

/** The newest first. */
export async function readSweeps(): Promise<StoredSweep[]> {
  return (await readAll<StoredSweep>('sweep')).toSorted(
    (first, second) => second.time - first.time,
  );
}

export const readRows = (id: string) => readAll<StoredRow>('row', id);
export const storeSweep = (sweep: StoredSweep) => set(['sweep', sweep.id], sweep, store);
export const storeRow = (id: string, row: StoredRow) => set(['row', id, row.number], row, store);

export function eraseSweep(id: string): Promise<unknown> {
  return store('readwrite', (entries) => {
    entries.delete(['sweep', id]);
    entries.delete(allUnder('row', id));
    return promisifyRequest(entries.transaction);
  });
}

// A sweep on disk. A variant counts once its line is in rows.jsonl, which is after its folder is whole.

import { appendFileSync, existsSync, readFileSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../base/errors';
import { isRecord } from '../base/plain-data';
import { fingerprintOf } from '../explore/parcel';
import type { Plan, Row } from '../explore/plan';
import { inOrder, resultsCsv, statusOf, SWEEP_FORMAT, type SweepRecord } from '../explore/record';
import type { Made } from '../explore/variants';
import { createFile } from '../formats/file';
import { encodeText } from '../formats/text';
import { hashOf } from '../graph/hash';
import type { Registry } from '../graph/registry';
import { diskError, writeToDisk } from './disk';

const RECORD = 'sweep.json';
const JOURNAL = 'rows.jsonl';
const TABLE = 'results.csv';
const SUMMARY = 'variant.json';

const jsonFile = (name: string, data: unknown) =>
  createFile(name, encodeText(`${JSON.stringify(data, undefined, 2)}\n`));

function parsed(text: string): Record<string, unknown> | undefined {
  try {
    const data: unknown = JSON.parse(text);
    return isRecord(data) ? data : undefined;
  } catch {
    return undefined;
  }
}

/** More generations go on from the same search. */
const essenceOf = (plan: Plan) => hashOf({ ...plan, generations: 0 });

export class SweepFolder {
  readonly rows = new Map<number, Row>();

  constructor(
    private readonly path: string,
    readonly record: SweepRecord,
    registry: Registry,
  ) {
    this.readJournal();
    const difference = this.differenceFromStored(registry);
    const holdsResults = [...this.rows.values()].some(({ error }) => error === undefined);
    if (difference && (holdsResults || !existsSync(join(path, RECORD))))
      throw new InputError(
        `${JSON.stringify(path)} holds ${difference}. Choose another --out, or empty it.`,
      );
    // With no result to keep, what failed is tried again.
    if (!holdsResults) this.rows.clear();
    writeToDisk(path, [
      jsonFile(RECORD, record),
      ...(holdsResults ? [] : [createFile(JOURNAL, new Uint8Array(0))]),
    ]);
  }

  add({ row, files }: Made): Row {
    const { parcel, results } = this.record;
    const named = (names: readonly string[], values: Row['inputs']) =>
      Object.fromEntries(names.map((name, index) => [name, values[index]]));
    const summary = {
      ...row,
      status: statusOf(row),
      inputs: named(parcel.names, row.inputs),
      outputs: named(results, row.outputs),
    };
    writeToDisk(join(this.path, String(row.number).padStart(4, '0')), [
      jsonFile(SUMMARY, summary),
      ...files,
    ]);
    try {
      appendFileSync(join(this.path, JOURNAL), `${JSON.stringify(row)}\n`);
    } catch (error) {
      throw diskError('write', join(this.path, JOURNAL), error);
    }
    this.rows.set(row.number, row);
    return row;
  }

  /** Gives the table's path. */
  writeTable(): string {
    return writeToDisk(this.path, [
      createFile(TABLE, encodeText(resultsCsv(this.record, inOrder(this.rows.values())))),
    ])[0];
  }

  /** A line that a crash has cut short is dropped, and its variant runs again. */
  private readJournal(): void {
    const path = join(this.path, JOURNAL);
    if (!existsSync(path)) return;
    const bytes = readFileSync(path);
    const whole = bytes.lastIndexOf('\n') + 1;
    if (whole < bytes.length && existsSync(join(this.path, RECORD))) truncateSync(path, whole);
    for (const row of bytes.toString('utf8', 0, whole).split('\n').map(parsed))
      if (
        typeof row?.number === 'number' &&
        [row.inputs, row.outputs, row.warnings].every(Array.isArray)
      )
        this.rows.set(row.number, row as unknown as Row);
  }

  private differenceFromStored(registry: Registry): string | undefined {
    const path = join(this.path, RECORD);
    const { plan, parcel } = this.record;
    if (!existsSync(path))
      return [TABLE, JOURNAL].some((name) => existsSync(join(this.path, name)))
        ? `results with no ${RECORD}`
        : undefined;
    const data = parsed(readFileSync(path, 'utf8'));
    if (
      data?.format !== SWEEP_FORMAT.format ||
      data.version !== SWEEP_FORMAT.version ||
      !isRecord(data.parcel)
    )
      throw new InputError(
        `${JSON.stringify(path)} is damaged, or from a newer Dauber. Choose another --out.`,
      );
    const stored = data as unknown as SweepRecord;
    if (essenceOf(stored.plan) !== essenceOf(plan)) return 'a sweep with other ranges or goals';
    return fingerprintOf(stored.parcel, registry) === fingerprintOf(parcel, registry)
      ? undefined
      : 'a sweep of another graph, model or setting';
  }
}

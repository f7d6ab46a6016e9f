import { formatCount, formatNumber } from '../../base/wording';
import { packParcel, variedFiles } from '../../explore/parcel';
import { checkPlan, variantCount, type Inputs, type Row } from '../../explore/plan';
import { Coordinator, JOBS_AT_ONCE } from '../../explore/queue/coordinator';
import type { Link } from '../../explore/queue/link';
import { cellOf, headingsOf, inOrder, SWEEP_FORMAT } from '../../explore/record';
import { sweep, verdictOf } from '../../explore/sweep';
import { makeVariant, resultNames, type Made, type Subject } from '../../explore/variants';
import { Engine } from '../../graph/engine';
import type { Registry } from '../../graph/registry';
import type { Json } from '../../graph/values';
import { asUsage, UsageError, type Call } from '../arguments';
import { readFromDisk } from '../disk';
import { loadGraph } from '../load';
import { finish, jsonReport, printLine } from '../output';
import { progressBar, showProgress } from '../progress';
import { readPlan } from '../read-plan';
import { openLink } from '../redis';
import { stopSignal } from '../signals';
import { SweepFolder } from '../sweep-folder';
import { startThreads } from '../threads';

const TABLE_MILLISECONDS = 5000;
const MOST_PRINTED = 20;

/** Where variants are evaluated. */
interface Runner {
  readonly atOnce: number;
  run(number: number, inputs: Inputs, signal: AbortSignal): Promise<Made>;
  close(): unknown;
}

function localRunner(subject: Subject, registry: Registry, jobs?: number): Runner {
  const { pool, size } = startThreads(jobs);
  const engine = new Engine({ registry, executor: pool });
  return {
    atOnce: size + 1,
    run: (number, inputs, signal) => makeVariant(engine, subject, { number, inputs }, signal),
    close: () => pool.close(),
  };
}

function queueRunner(...given: ConstructorParameters<typeof Coordinator>): Runner {
  const coordinator = new Coordinator(...given);
  return {
    atOnce: JOBS_AT_ONCE,
    run: (...call) => coordinator.run(...call),
    close: () => coordinator.close(),
  };
}

/** Gives the way to end it. Only the variants of this run count toward the pace. */
function showSweepProgress({ rows, record: { plan } }: SweepFolder): () => void {
  const total = variantCount(plan);
  const resumedAt = rows.size;
  const start = performance.now();
  return showProgress(() => {
    const secondsEach = (performance.now() - start) / 1000 / (rows.size - resumedAt);
    const seconds = Math.ceil(secondsEach * (total - rows.size));
    const isKnown = Number.isFinite(seconds) && plan.method !== 'target';
    const left = isKnown ? `, about ${formatNumber(seconds, 0)} s left` : '';
    return `${progressBar(rows.size / total)} ${rows.size} of ${total} variants${left}`;
  });
}

/** Gives whether it came to its end. */
async function fill(folder: SweepFolder, runner: Runner): Promise<boolean> {
  const { rows } = folder;
  const { plan, results } = folder.record;
  const signal = stopSignal();
  const endProgress = showSweepProgress(folder);
  let written = performance.now();
  const run = async (number: number, inputs: Inputs, stop: AbortSignal) => {
    const row = folder.add(await runner.run(number, inputs, stop));
    if (performance.now() - written > TABLE_MILLISECONDS) {
      folder.writeTable();
      written = performance.now();
    }
    return row;
  };
  try {
    await sweep(plan, { results, known: rows, atOnce: runner.atOnce, signal, run });
    return true;
  } catch (error) {
    if (signal.aborted) return false;
    throw error;
  } finally {
    endProgress();
    await runner.close();
  }
}

function describeEntry([name, value]: readonly [string, Json]): string {
  return `${name}: ${typeof value === 'number' ? Number(value.toPrecision(7)) : cellOf(value)}`;
}

function report(folder: SweepFolder, isWhole: boolean, asJson: boolean): number {
  const { record } = folder;
  const rows = inOrder(folder.rows.values());
  const table = folder.writeTable();
  const stopped = { best: [], fault: 'Stopped. The same command goes on from here.' };
  const { best, fault } = isWhole ? verdictOf(record.plan, record.results, rows) : stopped;
  const failed = rows.filter(({ error }) => error !== undefined).length;
  const entriesOf = ({ number, inputs, outputs }: Row) => {
    const values = [number, ...inputs, ...outputs];
    return ['variant', ...headingsOf(record)].map((name, index) => [name, values[index]] as const);
  };
  if (!asJson) {
    for (const row of best.slice(0, MOST_PRINTED))
      printLine(entriesOf(row).map(describeEntry).join(', '));
    if (best.length > MOST_PRINTED)
      printLine(`The front has ${best.length} variants. --json lists them all.`);
    printLine(`Wrote ${table}, with ${formatCount(rows.length, 'variant')}`);
  }
  const outputs = {
    variants: rows.length,
    failed,
    best: best.map((row) => Object.fromEntries(entriesOf(row))),
  };
  const warnings =
    failed > 0 && failed < rows.length
      ? [`${formatCount(failed, 'variant')} failed. The table says why.`]
      : [];
  return finish(
    jsonReport({ outputs, files: [table], warnings, errors: fault ? [fault] : [] }),
    asJson,
  );
}

export async function sweepCommand(call: Call, registry: Registry): Promise<number> {
  const { flags } = call;
  if (flags.out === undefined)
    throw new UsageError('"sweep" needs --out DIR, for its table and its variants.');
  const { document, files, givenPaths } = await loadGraph(call, registry);
  const cases = flags.cases === undefined ? undefined : await readFromDisk(flags.cases);
  const plan = asUsage(() => readPlan(flags, cases, document, registry));
  const results = resultNames(document, registry);
  asUsage(() => checkPlan(plan, results));
  for (const path of variedFiles(document, registry, plan.ranges)) givenPaths.add(path);

  const subject = { document, files, names: plan.ranges.map(({ name }) => name) };
  const packed = await packParcel(subject, registry, plan.ranges);
  const link: Link | undefined =
    flags.redis === undefined ? undefined : await openLink(flags.redis);
  try {
    const folder = new SweepFolder(
      call.out,
      { ...SWEEP_FORMAT, plan, parcel: packed.parcel, results },
      registry,
    );
    const runner = link
      ? queueRunner(link, packed, results.length)
      : localRunner(subject, registry, call.jobs);
    return report(folder, await fill(folder, runner), call.json);
  } finally {
    link?.redis.disconnect();
  }
}

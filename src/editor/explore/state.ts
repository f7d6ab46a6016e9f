// The sweep on view. It runs on while the user goes back to the canvas.

import { create } from 'zustand';
import { registry } from '../../../nodes';
import { InputError } from '../../base/errors';
import { fingerprintOf, packParcel } from '../../explore/parcel';
import { checkPlan, type Inputs, type Plan } from '../../explore/plan';
import { SWEEP_FORMAT } from '../../explore/record';
import { sweep } from '../../explore/sweep';
import { evaluateVariant, resultNames, variantOf, type Subject } from '../../explore/variants';
import type { GraphDocument } from '../../graph/document';
import type { NodeStates } from '../../graph/states';
import { isDrawable } from '../../viewport/drawings';
import { thumbnailOf } from '../../viewport/thumbnails';
import { browserFiles } from '../file-source';
import { pageEngine, POOL_SIZE } from '../page-engine';
import { inFlowOrder, STAGES, stageValues } from '../panels/preview-values';
import { currentDocument, editDocument } from '../state/document';
import { notify, notifyOfError } from '../state/notices';
import {
  eraseSweep,
  readRows,
  readSweeps,
  storeRow,
  storeSweep,
  type StoredRow,
  type StoredSweep,
} from './storage';

const REDRAW_MILLISECONDS = 200;
/** Later variants get none, since pictures would take most of the time and the room. */
const MOST_PICTURES = 2000;

interface ExploreState {
  readonly sweeps: readonly StoredSweep[];
  /** With none, the form for a new one shows. */
  readonly shown?: StoredSweep;
  readonly rows: readonly StoredRow[];
  readonly running?: AbortController;
  /** By number. */
  readonly pinned: readonly number[];
  readonly loaded?: number;
}

export const useExplore = create<ExploreState>(() => ({ sweeps: [], rows: [], pinned: [] }));

const cannotStore = () =>
  notify('The browser cannot store these results. Export them before you leave the page.');

function subjectOf(document: GraphDocument, { ranges }: Plan): Subject {
  return { document, files: browserFiles, names: ranges.map(({ name }) => name) };
}

export function stopSweep(): void {
  useExplore.getState().running?.abort();
  useExplore.setState({ running: undefined });
}

export async function showSweep(shown: StoredSweep | undefined): Promise<void> {
  stopSweep();
  const rows = shown ? await readRows(shown.id) : [];
  useExplore.setState({ shown, rows, pinned: [], loaded: undefined });
}

/** Shows the last sweep of a graph with this title, unless one is under way. */
export async function restoreSweeps(title: string): Promise<void> {
  const sweeps = await readSweeps().catch(() => []);
  const { running, shown } = useExplore.getState();
  if (running || shown?.title === title) return;
  useExplore.setState({ sweeps });
  await showSweep(sweeps.find((stored) => stored.title === title));
}

export async function deleteSweep({ id }: StoredSweep): Promise<void> {
  await showSweep(undefined);
  useExplore.setState(({ sweeps }) => ({ sweeps: sweeps.filter((other) => other.id !== id) }));
  await eraseSweep(id);
}

function keep(shown: StoredSweep): void {
  useExplore.setState(({ sweeps }) => ({
    shown,
    sweeps: [shown, ...sweeps.filter(({ id }) => id !== shown.id)],
  }));
  storeSweep(shown).catch(cannotStore);
}

function pictureOf(variant: GraphDocument, states: NodeStates): Promise<Blob | undefined> {
  const order = inFlowOrder(variant);
  const stages = [...STAGES.keys()].map((stage) =>
    stageValues(states, order, stage).filter(isDrawable),
  );
  return thumbnailOf(stages.findLast((values) => values.length > 0) ?? []);
}

async function runSweep(stored: StoredSweep, subject: Subject): Promise<void> {
  const running = new AbortController();
  const known = new Map(useExplore.getState().rows.map((row) => [row.number, row]));
  const show = () => {
    const { shown, rows } = useExplore.getState();
    if (shown?.id === stored.id && known.size > rows.length)
      useExplore.setState({ rows: [...known.values()] });
  };
  const run = async (number: number, inputs: Inputs, signal: AbortSignal) => {
    const { row, variant, states } = await evaluateVariant(
      pageEngine(),
      subject,
      { number, inputs },
      signal,
    );
    const pictured = {
      ...row,
      picture: number <= MOST_PICTURES ? await pictureOf(variant, states) : undefined,
    };
    signal.throwIfAborted();
    // Waiting for the store also gives the page its turn between variants that need no worker.
    await storeRow(stored.id, pictured).catch(() =>
      new Promise((resume) => setTimeout(resume)).then(cannotStore),
    );
    known.set(number, pictured);
    return row;
  };

  useExplore.setState({ running });
  const timer = setInterval(show, REDRAW_MILLISECONDS);
  try {
    await sweep(stored.plan, {
      results: stored.results,
      known,
      atOnce: POOL_SIZE + 1,
      signal: running.signal,
      run,
    });
    if (!running.signal.aborted) keep({ ...stored, isFinished: true });
  } catch (error) {
    if (!running.signal.aborted) notifyOfError(error);
  }
  clearInterval(timer);
  show();
  if (useExplore.getState().running === running) stopSweep();
}

export async function startSweep(plan: Plan): Promise<void> {
  const document = currentDocument();
  const subject = subjectOf(document, plan);
  const results = resultNames(document, registry);
  checkPlan(plan, results);
  const { parcel } = await packParcel(subject, registry, plan.ranges);
  const id = crypto.getRandomValues(new Uint32Array(3)).join('-');
  const stored = {
    ...SWEEP_FORMAT,
    plan,
    parcel,
    results,
    id,
    time: Date.now(),
    title: document.title,
    isFinished: false,
  };
  await showSweep(undefined);
  keep(stored);
  await runSweep(stored, subject);
}

/** Whether a graph still gives the results that a sweep has stored. */
export async function isSameGraph(
  { plan, parcel }: StoredSweep,
  document: GraphDocument,
): Promise<boolean> {
  try {
    const now = await packParcel(subjectOf(document, plan), registry, plan.ranges);
    return fingerprintOf(now.parcel, registry) === fingerprintOf(parcel, registry);
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

export async function resumeSweep(stored: StoredSweep): Promise<void> {
  const document = currentDocument();
  if (await isSameGraph(stored, document)) await runSweep(stored, subjectOf(document, stored.plan));
}

/** Puts a variant's values on the graph's inputs, as one step to undo. */
export function loadVariant(number: number): void {
  const { shown, rows } = useExplore.getState();
  const row = rows.find((some) => some.number === number);
  if (!shown || !row) return;
  editDocument((document) => variantOf(document, registry, shown.parcel.names, row.inputs));
  useExplore.setState({ loaded: number });
}

export function togglePin(number: number): void {
  useExplore.setState(({ pinned }) => ({
    pinned: pinned.includes(number)
      ? pinned.filter((other) => other !== number)
      : [...pinned, number],
  }));
}

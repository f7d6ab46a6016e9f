import { create } from 'zustand';
import { registry } from '../../../nodes';
import { findNode, sourcesOf, type GraphDocument } from '../../graph/document';
import { Engine, finalNodes } from '../../graph/engine';
import { foldStates, type NodeState, type NodeStates } from '../../graph/states';
import { unfold } from '../../graph/unfold';
import { defaultPoolSize, WorkerPool } from '../../workers/pool';
import { spawnWebWorker } from '../../workers/web-workers';
import { browserFiles } from '../file-source';
import { prefixOf, useEditor } from './document';
import { notifyOfError } from './notices';

/** Less than on the command line, since a tab shares its memory with the drawing. */
const CACHE_BYTES = 512 << 20;

interface EvaluationState {
  /**
   * By id in the unfolded graph. A node that is waiting or running keeps its last outputs here, so
   * that the view does not blink.
   */
  readonly states: NodeStates;
  /** Whether `states` are final for the document as it is. */
  readonly isSettled: boolean;
  readonly isPaused: boolean;
  /** The nodes that the user canceled. They stay so until the next edit. */
  readonly stopped: ReadonlySet<string>;
}

export const useEvaluation = create<EvaluationState>(() => ({
  states: new Map(),
  isSettled: false,
  isPaused: false,
  stopped: new Set(),
}));

/** The id in the unfolded graph of a node on the canvas. */
export function fullId(id: string): string {
  return prefixOf(useEditor.getState().path) + id;
}

export function useNodeState(id: string): NodeState | undefined {
  const prefix = useEditor((state) => prefixOf(state.path));
  return useEvaluation((evaluation) => evaluation.states.get(prefix + id));
}

export function togglePause(): void {
  useEvaluation.setState(({ isPaused }) => ({ isPaused: !isPaused }));
}

/** Stops a node, or whatever runs inside a cluster. */
export function stopNode(id: string): void {
  const { states, stopped } = useEvaluation.getState();
  const running = [...states.keys()].filter(
    (other) => `${other}/`.startsWith(`${id}/`) && states.get(other)?.status === 'running',
  );
  useEvaluation.setState({ stopped: new Set([...stopped, ...running]) });
}

export function resumeStopped(): void {
  useEvaluation.setState({ stopped: new Set() });
}

/** What is exported, selected or shown, and the end of every chain that is still being built. */
function wantedNodes(): string[] {
  const { history, graph, selection } = useEditor.getState();
  const endsOf = ({ nodes }: GraphDocument) => {
    const feeding = new Set(nodes.flatMap(sourcesOf));
    return nodes.filter((node) => node.preview || !feeding.has(node.id)).map((node) => node.id);
  };
  const here = [...endsOf(graph), ...selection.filter((id) => findNode(graph, id))].map(fullId);
  return [...finalNodes(history.present, registry), ...endsOf(history.present), ...here];
}

/** Whether two documents differ only in things that no result depends on, such as places and notes. */
function computeAlike(first: GraphDocument, second: GraphDocument): boolean {
  if (
    first.files !== second.files ||
    first.clusters !== second.clusters ||
    first.nodes.length !== second.nodes.length
  )
    return false;
  return first.nodes.every((node) => {
    const other = findNode(second, node.id);
    return (['type', 'values', 'wires', 'mode', 'preview'] as const).every(
      (key) => other?.[key] === node[key],
    );
  });
}

/** Keeps the state that a node had if the new one says the same, so that it is not drawn again. */
function keepUnchanged(states: NodeStates, before: NodeStates): NodeStates {
  const keys = ['status', 'outputs', 'error', 'progress', 'milliseconds'] as const;
  const kept = [...states].map(([id, state]) => {
    const old = before.get(id);
    return [id, old && keys.every((key) => old[key] === state[key]) ? old : state] as const;
  });
  return new Map(kept);
}

/** A node that can be baked still shows how far it had come when it was stopped. */
function withStoppedOutputs(states: NodeStates, before: NodeStates): NodeStates {
  const { document } = unfold(useEditor.getState().history.present, registry);
  const isKept = (id: string, { status }: NodeState) =>
    status === 'stopped' && registry.get(findNode(document, id)?.type ?? '')?.bake;
  return new Map(
    [...states].map(([id, state]) => [
      id,
      isKept(id, state) ? { ...state, outputs: before.get(id)?.outputs } : state,
    ]),
  );
}

/** Keeps the evaluation store in step with the document. */
class Evaluator {
  private abort = new AbortController();
  private pending = new Map<string, NodeState>();
  private frame = 0;

  constructor(private readonly engine: Engine) {}

  async restart(): Promise<void> {
    this.abort.abort();
    const { signal } = (this.abort = new AbortController());
    const { isPaused, stopped, states: shown } = useEvaluation.getState();
    this.pending.clear();
    if (isPaused) {
      const held = [...shown].map(([id, state]): [string, NodeState] => [
        id,
        state.status === 'running' ? { ...state, status: 'waiting', progress: undefined } : state,
      ]);
      return useEvaluation.setState({ isSettled: false, states: new Map(held) });
    }

    useEvaluation.setState({ isSettled: false });
    try {
      const onState = (id: string, state: NodeState) => this.show(id, state);
      const options = { files: browserFiles, targets: wantedNodes(), stopped, signal, onState };
      const states = await this.engine.evaluate(useEditor.getState().history.present, options);
      this.pending.clear();
      useEvaluation.setState((now) => ({
        states: keepUnchanged(withStoppedOutputs(states, now.states), now.states),
        isSettled: true,
      }));
    } catch (error) {
      if (!signal.aborted) notifyOfError(error);
    }
  }

  /** States come far faster than frames, so they are shown together, once a frame. */
  private show(id: string, state: NodeState): void {
    this.pending.set(id, state);
    if (this.frame !== 0) return;
    this.frame = requestAnimationFrame(() => {
      this.frame = 0;
      if (this.pending.size > 0) this.flush();
    });
  }

  private flush(): void {
    const unfolded = unfold(useEditor.getState().history.present, registry);
    const before = useEvaluation.getState().states;
    const real = new Map([...before].filter(([id]) => findNode(unfolded.document, id)));
    for (const [id, next] of this.pending) {
      const isUnfinished = ['waiting', 'running', 'stopped'].includes(next.status);
      const { outputs, warnings } = (isUnfinished && !next.outputs && real.get(id)) || next;
      real.set(id, { ...next, outputs, warnings });
    }
    this.pending.clear();
    useEvaluation.setState({ states: keepUnchanged(foldStates(unfolded, real), before) });
  }
}

let started: Engine | undefined;

export const POOL_SIZE = defaultPoolSize(navigator.hardwareConcurrency);

/** The graph on view and the variants of a sweep share its workers and its cache. */
export function pageEngine(): Engine {
  if (started) return started;
  const createWorker = () =>
    new Worker(new URL('../worker.ts', import.meta.url), { type: 'module' });
  const pool = new WorkerPool(spawnWebWorker(createWorker), POOL_SIZE);
  pool.warmUp(POOL_SIZE);
  return (started = new Engine({ registry, executor: pool, cacheBytes: CACHE_BYTES }));
}

export function startEvaluating(): void {
  const evaluator = new Evaluator(pageEngine());

  useEditor.subscribe(({ history, graph, selection, path, openings }, before) => {
    const { states, stopped, isPaused } = useEvaluation.getState();
    const isNew =
      openings !== before.openings || !computeAlike(history.present, before.history.present);
    const isUnseen = (id: string) => findNode(graph, id) && !states.has(fullId(id));
    const wantsMore =
      path !== before.path || (selection !== before.selection && selection.some(isUnseen));
    if (isNew && stopped.size > 0) resumeStopped();
    else if (isNew || (wantsMore && !isPaused)) void evaluator.restart();
  });
  useEvaluation.subscribe((now, before) => {
    const pausesInTime = now.isPaused !== before.isPaused && !now.isSettled;
    if (pausesInTime || now.stopped !== before.stopped) void evaluator.restart();
  });
}

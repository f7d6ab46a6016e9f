// Decides when the document is evaluated again, and what of it.

import { registry } from '../../nodes';
import { findNode, sourcesOf, type GraphDocument } from '../graph/document';
import { finalNodes, type Engine } from '../graph/engine';
import { foldStates, type NodeState, type NodeStates } from '../graph/states';
import { unfold } from '../graph/unfold';
import { browserFiles } from './file-source';
import { pageEngine } from './page-engine';
import { useEditor } from './state/document';
import { fullId, resumeStopped, useEvaluation } from './state/evaluation';
import { notifyOfError } from './state/notices';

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

export function startEvaluating(): void {
  const evaluator = new Evaluator(pageEngine());

  useEditor.subscribe(({ history, graph, selection, path, openings }, before) => {
    const { states, stopped, isPaused } = useEvaluation.getState();
    const isNew =
      openings !== before.openings || !computeAlike(history.present, before.history.present);
    const isUnseen = (id: string) => findNode(graph, id) && !states.has(fullId(id));
    const wantsMore =
      path !== before.path || (selection !== before.selection && selection.some(isUnseen));
    // Another graph may use the same ids, and the old one's values must not pass for its own.
    if (openings !== before.openings) useEvaluation.setState({ states: new Map() });
    if (isNew && stopped.size > 0) resumeStopped();
    else if (isNew || (wantsMore && !isPaused)) void evaluator.restart();
  });
  useEvaluation.subscribe((now, before) => {
    const pausesInTime = now.isPaused !== before.isPaused && !now.isSettled;
    if (pausesInTime || now.stopped !== before.stopped) void evaluator.restart();
  });
}

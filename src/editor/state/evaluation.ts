import { create } from 'zustand';
import { registry } from '../../../nodes';
import { findNode, sourcesOf, type GraphDocument } from '../../graph/document';
import { Engine, finalNodes, type NodeState, type NodeStates } from '../../graph/engine';
import { defaultPoolSize, WorkerPool } from '../../workers/pool';
import { spawnWebWorker } from '../../workers/web-workers';
import { browserFiles } from '../file-source';
import { useEditor } from './document';
import { notifyOfError } from './notices';

interface EvaluationState {
  /** A node that is waiting or running keeps its last outputs here, so that the view does not blink. */
  readonly states: NodeStates;
  /** Whether `states` are final for the document as it is. */
  readonly isSettled: boolean;
}

export const useEvaluation = create<EvaluationState>(() => ({
  states: new Map(),
  isSettled: false,
}));

export function useNodeState(id: string): NodeState | undefined {
  return useEvaluation((evaluation) => evaluation.states.get(id));
}

/** What is exported, what is selected, and the end of every chain that is still being built. */
function wantedNodes(document: GraphDocument, selection: readonly string[]): string[] {
  const feeding = new Set(document.nodes.flatMap(sourcesOf));
  const ends = document.nodes.map((node) => node.id).filter((id) => !feeding.has(id));
  return [...finalNodes(document, registry), ...ends, ...selection];
}

/** Whether two documents differ only in things that no result depends on, such as places. */
function computeAlike(first: GraphDocument, second: GraphDocument): boolean {
  if (first.files !== second.files || first.nodes.length !== second.nodes.length) return false;
  return first.nodes.every((node) => {
    const other = findNode(second, node.id);
    return other?.type === node.type && other.values === node.values && other.wires === node.wires;
  });
}

/** Keeps the evaluation store in step with the document. */
class Evaluator {
  private abort = new AbortController();
  private pending = new Map<string, NodeState>();
  private frame = 0;

  constructor(private readonly engine: Engine) {}

  async evaluate(document: GraphDocument, selection: readonly string[]): Promise<void> {
    this.abort.abort();
    const { signal } = (this.abort = new AbortController());
    useEvaluation.setState({ isSettled: false });

    try {
      const states = await this.engine.evaluate(document, {
        files: browserFiles,
        targets: wantedNodes(document, selection),
        signal,
        onState: (id, state) => this.show(id, state),
      });
      this.pending.clear();
      useEvaluation.setState({ states, isSettled: true });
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
      if (this.pending.size === 0) return;
      const states = new Map(useEvaluation.getState().states);
      for (const [changed, next] of this.pending) {
        const isUnfinished = next.status === 'waiting' || next.status === 'running';
        const { outputs, warnings } = (isUnfinished && states.get(changed)) || next;
        states.set(changed, { ...next, outputs, warnings });
      }
      this.pending.clear();
      useEvaluation.setState({ states });
    });
  }
}

export function startEvaluating(): void {
  const createWorker = () =>
    new Worker(new URL('../worker.ts', import.meta.url), { type: 'module' });
  const size = defaultPoolSize(navigator.hardwareConcurrency);
  const pool = new WorkerPool(spawnWebWorker(createWorker), size);
  pool.warmUp(size);
  const evaluator = new Evaluator(new Engine({ registry, executor: pool }));

  useEditor.subscribe(({ history, selection }, before) => {
    const { states } = useEvaluation.getState();
    const wantsMore = selection !== before.selection && selection.some((id) => !states.has(id));
    if (wantsMore || !computeAlike(history.present, before.history.present)) {
      void evaluator.evaluate(history.present, selection);
    }
  });
}

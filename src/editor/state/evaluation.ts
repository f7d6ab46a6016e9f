import { create } from 'zustand';
import { own } from '../../base/plain-data';
import { INSIDE, parseAddress, type GraphNode, type PortAddress } from '../../graph/document';
import type { NodeState, NodeStates } from '../../graph/states';
import type { Tree } from '../../graph/values';
import { prefixOf, useEditor } from './document';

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

/** What an output of a node on the canvas holds now. */
export function useOutput({ node, port }: PortAddress): Tree | undefined {
  return useNodeState(node)?.outputs?.[port]?.tree;
}

/** What arrives at an input, if it is wired. */
export function useWiredInput(node: GraphNode | undefined, key: string): Tree | undefined {
  return useOutput(parseAddress(own(node?.wires ?? {}, key) ?? ''));
}

export function togglePause(): void {
  useEvaluation.setState(({ isPaused }) => ({ isPaused: !isPaused }));
}

/** Stops a node, or whatever runs inside a cluster. */
export function stopNode(id: string): void {
  const { states, stopped } = useEvaluation.getState();
  const running = [...states.keys()].filter(
    (other) => (other + INSIDE).startsWith(id + INSIDE) && states.get(other)?.status === 'running',
  );
  useEvaluation.setState({ stopped: new Set([...stopped, ...running]) });
}

export function resumeStopped(): void {
  useEvaluation.setState({ stopped: new Set() });
}

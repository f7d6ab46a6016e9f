import { sum } from '../base/arrays';
import type { Keyed, Outcome } from './compute';
import { INSIDE, parseAddress } from './document';
import type { Unfolded } from './unfold';

/**
 * `done` ran for this evaluation and `cached` did not need to. `blocked` depends on a node that
 * failed or was `stopped`, and `off` is disabled or depends on one that is. A node that nothing asked
 * for has no state at all.
 */
export type NodeStatus =
  'waiting' | 'running' | 'done' | 'cached' | 'failed' | 'blocked' | 'stopped' | 'off';

export interface NodeState extends Partial<Outcome> {
  readonly status: NodeStatus;
  /** From 0 to 1, while it runs, if it says. */
  readonly progress?: number;
}

export type NodeStates = ReadonlyMap<string, NodeState>;

/** A cluster takes the first of these that any node inside it has. */
const PRECEDENCE: readonly NodeStatus[] = [
  'running',
  'failed',
  'stopped',
  'waiting',
  'blocked',
  'done',
  'cached',
];

function outputsOf(aliases: Readonly<Record<string, string | undefined>>, states: NodeStates) {
  const entries = Object.entries(aliases).flatMap(([key, wire = '']): [string, Keyed][] => {
    const { node, port } = parseAddress(wire);
    const output = states.get(node)?.outputs?.[port];
    return output ? [[key, output]] : [];
  });
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

/** Adds states for the nodes that were unfolded away. Messages stay with the nodes that they are about. */
export function foldStates({ aliases, off }: Unfolded, real: NodeStates): NodeStates {
  const states = new Map(real);
  const byCluster = new Map<string, NodeState[]>();
  for (const [id, state] of real) {
    for (let end = id.indexOf(INSIDE); end >= 0; end = id.indexOf(INSIDE, end + 1)) {
      const cluster = id.slice(0, end);
      const inner = byCluster.get(cluster) ?? [];
      inner.push(state);
      byCluster.set(cluster, inner);
    }
  }

  for (const [id, ports] of aliases) {
    const inner = byCluster.get(id) ?? [];
    const status = PRECEDENCE.find((candidate) =>
      inner.some((state) => state.status === candidate),
    );
    const finished = inner.filter((state) => state.status === 'done' || state.status === 'cached');
    if (!status) continue;
    states.set(id, {
      status,
      outputs: outputsOf(ports, real),
      milliseconds: sum(finished, (state) =>
        state.status === status ? (state.milliseconds ?? 0) : 0,
      ),
      progress: status === 'running' ? finished.length / inner.length : undefined,
    });
  }
  for (const id of off) states.set(id, { status: 'off' });
  return states;
}

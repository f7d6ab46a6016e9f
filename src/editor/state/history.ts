/** A value with its past and its undone future. */
export interface History<State> {
  readonly present: State;
  readonly past: readonly State[];
  readonly future: readonly State[];
  /** The gesture that made the last change. Its further changes join that step. */
  readonly gesture?: string;
}

const MOST_STEPS = 500;

export function startHistory<State>(present: State): History<State> {
  return { present, past: [], future: [] };
}

export function record<State>(
  history: History<State>,
  next: State,
  gesture?: string,
): History<State> {
  if (next === history.present) return history;
  const continues = gesture !== undefined && gesture === history.gesture;
  const past = continues ? history.past : [...history.past, history.present].slice(-MOST_STEPS);
  return { present: next, past, future: [], gesture };
}

export function stepBack<State>(history: History<State>): History<State> {
  const { present, past, future } = history;
  if (past.length === 0) return history;
  return { present: past[past.length - 1], past: past.slice(0, -1), future: [present, ...future] };
}

export function stepForward<State>(history: History<State>): History<State> {
  const { present, past, future } = history;
  if (future.length === 0) return history;
  return { present: future[0], past: [...past, present], future: future.slice(1) };
}

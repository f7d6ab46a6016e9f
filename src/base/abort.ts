const listenersBySignal = new WeakMap<AbortSignal, Set<() => void>>();

/**
 * Calls `listener` when the signal aborts, and returns a function that calls that off. A signal gets
 * one real listener however many jobs hang on it: Node warns past ten, and removes each in linear time.
 */
export function onAbort(signal: AbortSignal, listener: () => void): () => void {
  let listeners = listenersBySignal.get(signal);
  if (!listeners) {
    const created = (listeners = new Set());
    listenersBySignal.set(signal, created);
    signal.addEventListener('abort', () => created.forEach((call) => call()), { once: true });
  }
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

/** One reason for all, since each default one would record a stack. */
const WORK_ENDED = new Error('The work that needed this has ended.');

/** Runs work under a signal that aborts with `parent`, and also as soon as the work has ended. */
export async function withChildSignal<Result>(
  parent: AbortSignal,
  work: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  parent.throwIfAborted();
  const child = new AbortController();
  const stopListening = onAbort(parent, () => child.abort());
  try {
    return await work(child.signal);
  } finally {
    stopListening();
    child.abort(WORK_ENDED);
  }
}

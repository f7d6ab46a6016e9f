/** A fault in what the user gave us. Its message names the cause and the remedy, and is shown as is. */
export class InputError extends Error {
  override name = 'InputError';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The message with which `attempt` refuses its input, if it does. */
export function inputFault(attempt: () => unknown): string | undefined {
  try {
    attempt();
    return undefined;
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
}

/** Puts `prefix` before the message with which `attempt` refuses its input. */
export function prefixFault<Result>(prefix: string, attempt: () => Result): Result {
  try {
    return attempt();
  } catch (error) {
    throw error instanceof InputError ? new InputError(prefix + error.message) : error;
  }
}

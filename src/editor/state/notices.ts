import { create } from 'zustand';
import { InputError, messageOf } from '../../base/errors';

/** A passing message about something that the user just tried. */
export const useNotice = create<{ text?: string; isGood?: boolean }>(() => ({}));

export function notify(text: string | undefined, isGood = false): void {
  useNotice.setState({ text, isGood }, true);
}

export function notifyOfError(error: unknown): void {
  notify(
    error instanceof InputError ? error.message : `That failed unexpectedly. ${messageOf(error)}`,
  );
}

import { Parser } from 'saxen';
import { InputError } from '../base/errors';
import { decodeText } from './text';

export type ReadAttribute = (name: string) => string | undefined;

function withoutPrefix(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

/**
 * Calls `visit` for each opening tag, in order. Names lose their namespace prefix, since each
 * program picks its own.
 */
export function visitTags(
  name: string,
  bytes: Uint8Array,
  visit: (tag: string, attribute: ReadAttribute) => void,
): void {
  const parser = new Parser();
  parser.on('error', (error, context) => {
    throw new InputError(`${name} is broken XML at line ${context().line + 1}: ${error.message}.`);
  });
  parser.on('openTag', (tag, readAttributes, decode) => {
    visit(withoutPrefix(tag), (wanted) => {
      const attributes = readAttributes();
      const value =
        attributes[wanted] ??
        Object.entries(attributes).find(([key]) => withoutPrefix(key) === wanted)?.[1];
      return value?.includes('&') ? decode(value) : value;
    });
  });
  parser.parse(decodeText(bytes));
}

import { printParseErrorCode, visit } from 'jsonc-parser';
import { InputError } from '../base/errors';
import { labelOf } from '../base/wording';

const DEEPEST_NESTING = 64;

/** Engines word their syntax errors differently, and some give no place, so a parser finds it. */
function syntaxError(text: string): InputError {
  let fault = 'it is not valid JSON';
  let depth = 0;
  const stop = new Error('Found the first fault.');
  const enter = () => {
    if (++depth > DEEPEST_NESTING) throw stop;
  };
  const leave = () => void depth--;

  try {
    const visitor: Parameters<typeof visit>[1] = {
      onObjectBegin: enter,
      onArrayBegin: enter,
      onObjectEnd: leave,
      onArrayEnd: leave,
      onError(code, offset, _length, line, column) {
        const cause = labelOf(printParseErrorCode(code)).toLowerCase();
        const place = `line ${line + 1}, column ${column + 1}`;
        fault +=
          offset < text.trimEnd().length
            ? ` at ${place}: ${cause}`
            : `: it is cut short at ${place}`;
        throw stop;
      },
    };
    visit(text, visitor, { disallowComments: true });
  } catch (error) {
    if (error !== stop) throw error;
  }
  return new InputError(`${fault}.`);
}

function checkNesting(data: unknown, depth: number): void {
  if (typeof data !== 'object' || data === null) return;
  if (depth > DEEPEST_NESTING) {
    throw new InputError(`it nests more than ${DEEPEST_NESTING} deep, which is the limit.`);
  }
  if (Object.hasOwn(data, '__proto__')) throw new InputError('it has a key named "__proto__".');
  for (const part of Object.values(data)) checkNesting(part, depth + 1);
}

/** Parses JSON that is safe to walk and to spread. */
export function parseJson(text: string): unknown {
  if (text.trim() === '') throw new InputError('it is empty.');
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch {
    throw syntaxError(text);
  }
  checkNesting(data, 1);
  return data;
}

/** Indented JSON with one value a line, except that short lists of plain values stay on one. */
export function formatJson(data: unknown, indent = ''): string {
  if (typeof data !== 'object' || data === null) return JSON.stringify(data);
  const inner = `${indent}  `;

  if (Array.isArray(data)) {
    const items = data.map((item: unknown) => formatJson(item, inner));
    const isShort = items.length <= 8 && data.every((item: unknown) => typeof item !== 'object');
    if (isShort) return `[${items.join(', ')}]`;
    return `[\n${items.map((item) => inner + item).join(',\n')}\n${indent}]`;
  }

  const lines = Object.entries(data)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `${inner}${JSON.stringify(key)}: ${formatJson(value, inner)}`);
  return lines.length === 0 ? '{}' : `{\n${lines.join(',\n')}\n${indent}}`;
}

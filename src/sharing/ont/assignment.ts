import { InputError } from '../../base/errors';
import { parseDecimal, quote } from '../../base/wording';
import { parseJson } from '../../formats/json';
import { lineError, type Line } from '../../formats/ont-sections';

/** Text that needs no quotes: it cannot be taken for any other value, nor hold a comment. */
const BARE_TEXT = /^(?!(true|false|null)$)[A-Za-z][\w.:-]*( [\w.,:-]+)*$/;
const ASSIGNMENT = /^(\+?(?:[A-Za-z][\w-]*|"(?:[^"\\]|\\.)*"))\s*=\s*(.*)$/s;

/** `key = value`, with the value as JSON on one line. */
export function writeAssignment(key: string, value: unknown): string {
  return `${key} = ${typeof value === 'string' && BARE_TEXT.test(value) ? value : JSON.stringify(value)}`;
}

/** A key that this version does not know, which rides along. */
export function writeExtra([key, value]: [string, unknown]): string {
  return writeAssignment(`+${JSON.stringify(key)}`, value);
}

function readValue(line: Line, text: string): unknown {
  if (/^(?!(true|false|null)$)\p{L}/u.test(text)) return text;
  try {
    // People write .5 and +2, which JSON does not allow.
    return parseDecimal(text) ?? parseJson(text);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw lineError(
      line,
      `has ${quote(text)} where a number, true, false, a [list] or "text" should be`,
    );
  }
}

/** Returns nothing if the line is not an assignment. */
export function readAssignment(
  line: Line,
): { key: string; value: unknown; isExtra: boolean } | undefined {
  const match = ASSIGNMENT.exec(line.text);
  if (!match) return undefined;
  const isExtra = match[1].startsWith('+');
  const key = String(isExtra ? readValue(line, match[1].slice(1)) : match[1]);
  if (key === '__proto__') throw lineError(line, 'has a key named "__proto__"');
  return { key, value: readValue(line, match[2]), isExtra };
}

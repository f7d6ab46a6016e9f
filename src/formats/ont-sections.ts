// The frame that every .ont file has: headings in brackets, each followed by its lines.

import { InputError } from '../base/errors';
import { quote } from '../base/wording';

export interface Line {
  readonly text: string;
  /** Counted from 1. */
  readonly number: number;
}

export interface Section extends Line {
  /** In upper case. */
  readonly heading: string;
  readonly lines: Line[];
}

export function lineError({ number }: Line, fault: string): InputError {
  return new InputError(`line ${number} ${fault}.`);
}

/** Cuts a line off at a `//` that is not within quotes. */
function withoutComment(line: string): string {
  let isQuoted = false;
  for (let at = line.includes('//') ? 0 : line.length; at < line.length; at++) {
    if (isQuoted && line[at] === '\\') at++;
    else if (line[at] === '"') isQuoted = !isQuoted;
    else if (!isQuoted && line.startsWith('//', at)) return line.slice(0, at);
  }
  return line;
}

const HEADING = /^\[\s*([A-Za-z_]+)\s*\]$/;

export function hasOntHeading(opening: string): boolean {
  return opening.split('\n').some((line) => HEADING.test(withoutComment(line).trim()));
}

/** Blank lines, comments and the space around a line are dropped. */
export function splitSections(text: string): Section[] {
  const sections: Section[] = [];
  text.split('\n').forEach((raw, index) => {
    const line = { text: withoutComment(raw).trim(), number: index + 1 };
    if (line.text === '') return;
    const heading = HEADING.exec(line.text)?.[1].toUpperCase();
    if (heading) sections.push({ ...line, heading, lines: [] });
    else if (sections.length === 0 || line.text.startsWith('[')) {
      throw lineError(line, `has ${quote(line.text)} where a heading in brackets should be`);
    } else sections[sections.length - 1].lines.push(line);
  });
  return sections;
}

export function checkHeadings(sections: readonly Section[], known: readonly string[]): void {
  const stray = sections.find(({ heading }) => !known.includes(heading));
  if (stray) throw lineError(stray, `has the unknown heading ${stray.text}`);
}

/** The one section with any of these headings. */
export function soleSection(sections: readonly Section[], ...headings: string[]): Section {
  const [first, second] = sections.filter(({ heading }) => headings.includes(heading));
  if (second) throw lineError(second, `repeats the section ${second.text}`);
  if (first) return first;
  const last = sections[sections.length - 1];
  throw lineError(
    last.lines.at(-1) ?? last,
    `is its last, and it has had no [${headings[0]}] section`,
  );
}

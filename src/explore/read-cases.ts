// A table of cases, with a column for each input, as any spreadsheet saves it.

import Papa from 'papaparse';
import { InputError, inputFault } from '../base/errors';
import { formatList, quote } from '../base/wording';
import { readingFile, type FileData } from '../formats/file';
import { numberReader } from '../formats/local-numbers';
import { decodeText } from '../formats/text';
import { interfaceName } from '../graph/check';
import type { GraphDocument } from '../graph/document';
import { nodesInRole, parseSetting } from '../graph/parameters';
import { takesNumber, type Port } from '../graph/ports';
import type { Registry } from '../graph/registry';
import { locateSetting } from '../graph/settings';
import type { Json } from '../graph/values';
import type { Range } from './plan';
import { OWN_COLUMNS } from './record';
import { resultNames } from './variants';

/** Of two that find the same headings the earlier wins, so that a lone column may have decimal commas. */
const DELIMITERS = ['\t', ';', ','];
/** The headings are looked for so far down, under any titles. */
const HEADING_LINES = 20;

interface Line {
  readonly number: number;
  readonly cells: readonly string[];
}

type NameFinder = (heading: string) => string | undefined;

const simplified = (heading: string) => heading.toLowerCase().replace(/[\s_]/g, '');

/** "Layer Height" stands for layerHeight. */
function nameFinder(document: GraphDocument, registry: Registry): NameFinder {
  const names = nodesInRole(document, registry, 'parameter').map(interfaceName);
  return (given) => {
    const heading = given.replace(/ \(input\)$/, '');
    const alike = names.filter((name) => simplified(name) === simplified(heading));
    if (alike.length === 1) return alike[0];
    return inputFault(() => locateSetting(document, registry, heading)) ? undefined : heading;
  };
}

function linesOf(text: string, delimiter: string, preview = 0): Line[] {
  const { data, errors } = Papa.parse<string[]>(text, { delimiter, preview, newline: '\n' });
  if (preview === 0 && errors.length > 0)
    throw new InputError(`a quotation mark in row ${(errors[0].row ?? 0) + 1} is not closed.`);
  // We put an apostrophe before text that would pass for a formula.
  return data.map((cells, index) => ({
    number: index + 1,
    cells: cells.map((cell) => cell.trim().replace(/^'(?=\s*[=+\-@])/, '')),
  }));
}

function findHeadings(text: string, findName: NameFinder) {
  const candidates = DELIMITERS.flatMap((delimiter) =>
    linesOf(text, delimiter, HEADING_LINES).map((line) => ({
      ...line,
      delimiter,
      hits: line.cells.slice(0, 1000).filter(findName).length,
    })),
  );
  return candidates
    .toSorted((first, second) => second.hits - first.hits)
    .find(({ hits }) => hits > 0);
}

function readCell(
  cell: string,
  name: string,
  spec: Port,
  readNumber: (cell: string) => number | undefined,
): Json {
  if (cell === '') throw new InputError(`${name} has no value.`);
  if (cell.includes('\uFFFD'))
    throw new InputError(`${name} has letters in an old code page. Save the file as UTF-8.`);
  return (takesNumber(spec) ? readNumber(cell) : undefined) ?? parseSetting(cell, name, spec);
}

function readColumns(text: string, document: GraphDocument, registry: Registry): Range[] {
  const findName = nameFinder(document, registry);
  const offered =
    formatList(nodesInRole(document, registry, 'parameter').map(interfaceName)) || 'none';
  const headings = findHeadings(text, findName);
  if (!headings) throw new InputError(`no row names an input. The inputs are ${offered}.`);

  const lines = linesOf(text, headings.delimiter)
    .slice(headings.number)
    .filter(({ cells }) => cells.some(Boolean));
  if (lines.length === 0) throw new InputError('it has headings, and no case under them.');
  const ragged = lines.find(({ cells }) =>
    cells.some((cell, index) => cell && !headings.cells[index]),
  );
  if (ragged)
    throw new InputError(
      `row ${ragged.number} has a value under no heading. If that is from a decimal comma, save the file with semicolons.`,
    );

  // So that a table of results can be run again.
  const ignored = [
    '',
    ...OWN_COLUMNS,
    ...resultNames(document, registry).flatMap((name) => [name, `${name} (result)`]),
  ];
  const columns = headings.cells.flatMap((heading, index) => {
    const name = findName(heading);
    if (name) return { name, index, spec: locateSetting(document, registry, name).spec };
    if (ignored.includes(heading)) return [];
    throw new InputError(
      `the column ${quote(heading)} is not an input. The inputs are ${offered}.`,
    );
  });
  const numeric = columns
    .filter(({ spec }) => takesNumber(spec))
    .flatMap(({ index }) => lines.map(({ cells }) => cells[index] ?? ''));
  const readNumber = numberReader(numeric, headings.delimiter !== ';');

  return columns.map(({ name, index, spec }) => ({
    name,
    options: lines.map(({ number, cells }) => {
      const read = () => readCell(cells[index] ?? '', name, spec, readNumber);
      const fault = inputFault(read);
      if (fault) throw new InputError(`in row ${number}, ${fault}`);
      return read();
    }),
  }));
}

/** One range for each column, with an option for each case. */
export function readCases(file: FileData, document: GraphDocument, registry: Registry): Range[] {
  return readingFile(file, () => readColumns(decodeText(file.bytes), document, registry));
}

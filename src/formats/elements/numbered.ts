// Rows of numbers, each of which begins with its own id.

import { InputError } from '../../base/errors';
import { parseDecimal, quote } from '../../base/wording';
import { createElements, type Elements } from '../../geometry/elements/elements';

export interface NumberedRow {
  readonly line: number;
  readonly numbers: readonly number[];
}

/** By an element's number of nodes, how many of the first are its corners. Those on its edges are left out, which makes it straight. */
const CORNERS = new Map([
  [4, 4],
  [10, 4],
  [5, 5],
  [13, 5],
  [6, 6],
  [15, 6],
  [8, 8],
  [20, 8],
  [27, 8],
]);

export function readRow(cells: readonly string[], line: number, read = parseDecimal): NumberedRow {
  const numbers = cells.map((cell) => {
    const value = read(cell);
    if (value === undefined)
      throw new InputError(
        `line ${line} has ${cell.trim() ? quote(cell.trim()) : 'nothing'} where a number should be.`,
      );
    return value;
  });
  return { line, numbers };
}

export function cornersAmong(nodes: readonly number[]): readonly number[] | undefined {
  const count = CORNERS.get(nodes.length);
  return count === undefined ? undefined : nodes.slice(0, count);
}

export function readNodes(nodes: readonly NumberedRow[]) {
  const places = new Map<number, number>();
  for (const { line, numbers } of nodes) {
    if (numbers.length < 4)
      throw new InputError(`the node on line ${line} needs its number and three coordinates.`);
    if (places.has(numbers[0]))
      throw new InputError(`node ${numbers[0]} is given again on line ${line}.`);
    places.set(numbers[0], places.size);
  }
  return {
    places,
    positions: Float64Array.from(nodes.flatMap(({ numbers }) => numbers.slice(1, 4))),
  };
}

export function elementsOfRows(
  { places, positions }: ReturnType<typeof readNodes>,
  elements: readonly NumberedRow[],
): Elements {
  const corners = elements.map(({ line, numbers: [, ...ids] }) => {
    const own = cornersAmong(ids);
    const stray = ids.find((id) => !places.has(id));
    if (!own)
      throw new InputError(
        `the element on line ${line} has ${ids.length} nodes, which is no tetrahedron, pyramid, wedge or hexahedron.`,
      );
    if (stray !== undefined)
      throw new InputError(`the element on line ${line} is on node ${stray}, which is not given.`);
    return own.map((id) => places.get(id) ?? 0);
  });
  return createElements(positions, corners);
}

// The same cells, supports and loads, solved by Dhondt and Wittig's CalculiX.

import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { range } from '../../src/base/arrays';
import { cornersOf, nodePlace } from '../../src/geometry/grid/grid';
import { loadingOf } from '../../src/mechanics/analysis';
import type { MaterialProperties } from '../../src/mechanics/material';
import type { Problem } from '../../src/mechanics/problem';

/** Its corners go around the bottom and then around the top. */
const CORNER_ORDER = [0, 1, 3, 2, 4, 5, 7, 6];

const nodeAndAxis = (unknown: number) => `${Math.floor(unknown / 3) + 1}, ${(unknown % 3) + 1}`;

function inputDeck(problem: Problem, { modulus, poisson }: MaterialProperties): string {
  const {
    held,
    cases: [load],
  } = loadingOf(problem, 'elastic');
  const { firstNodes, steps } = cornersOf(problem.grid);
  const elements = range(firstNodes.length)
    .filter((cell) => problem.inside[cell])
    .map((cell) => CORNER_ORDER.map((corner) => firstNodes[cell] + steps[corner] + 1));
  return [
    '*NODE, NSET=NODES',
    ...[...new Set(elements.flat())].map((node) =>
      [node, ...nodePlace(problem.grid, node - 1).map((part) => part.toFixed(8))].join(', '),
    ),
    '*ELEMENT, TYPE=C3D8, ELSET=CELLS',
    ...elements.map((nodes, index) => [index + 1, ...nodes].join(', ')),
    `*MATERIAL, NAME=PART\n*ELASTIC\n${modulus}, ${poisson}`,
    '*SOLID SECTION, ELSET=CELLS, MATERIAL=PART\n*STEP\n*STATIC\n*BOUNDARY',
    ...[...held.unknowns].map(nodeAndAxis),
    '*CLOAD',
    ...[...load.unknowns].map(
      (unknown, index) => `${nodeAndAxis(unknown)}, ${load.values[index].toExponential(9)}`,
    ),
    '*NODE PRINT, NSET=NODES\nU\n*END STEP\n',
  ].join('\n');
}

/** By unknown, for the nodes of the body. */
export function solveInCalculix(
  problem: Problem,
  material: MaterialProperties,
  folder: string,
): Map<number, number> {
  writeFileSync(join(folder, 'part.inp'), inputDeck(problem, material));
  execFileSync('ccx', ['part'], { cwd: folder, stdio: 'ignore' });
  const rows = readFileSync(join(folder, 'part.dat'), 'utf8')
    .split('\n')
    .map((line) => line.trim().split(/\s+/).map(Number));
  return new Map(
    rows
      .filter((row) => row.length === 4)
      .flatMap(([node, ...moves]) => moves.map((move, axis) => [3 * (node - 1) + axis, move])),
  );
}

import { range, sum } from '../base/arrays';
import { InputError } from '../base/errors';
import { formatCount, formatPoint } from '../base/wording';
import { cellCenter, cornersOf, nodeCount, type Grid } from '../geometry/grid/grid';
import { conditionsOf, describeCondition, type Condition } from './conditions';
import type { Domain } from './domain';
import { elasticLoading, findFootprints, thermalLoading, type Loading } from './loading';
import type { Material } from './material';
import { cellsAt, Placer, type Face } from './placing';
import { findLoosePieces, piecesOf, type LoosePiece } from './restraint';

/** A body with all that acts on it, checked to have one solution. */
export interface Problem extends Omit<Domain, 'kind'> {
  readonly kind: 'problem';
  readonly material: Material;
  /** The cells whose density is given. */
  readonly kept: { readonly cells: Uint32Array; readonly densities: Float64Array };
  readonly elastic?: Loading;
  readonly thermal?: Loading;
  /** Each condition, with the nodes that it acts on. */
  readonly conditions: readonly { readonly condition: Condition; readonly nodes: Uint32Array }[];
}

/** Of all cells. Loose pieces that carry no load and come to less are crumbs of the voxelizing. */
const MOST_CRUMBS = 0.01;

/** A zone overrides any pad, and any earlier zone. */
function keptCells({ grid, inside }: Domain, conditions: readonly Condition[]): Problem['kept'] {
  const densities = new Map<number, number>();
  for (const { place } of conditionsOf(
    conditions,
    'support',
    'force',
    'pressure',
    'temperature',
    'heat',
  )) {
    if (place.pad)
      for (const cell of cellsAt(grid, place, place.pad)) if (inside[cell]) densities.set(cell, 1);
  }
  for (const zone of conditionsOf(conditions, 'zone')) {
    const cells = cellsAt(grid, zone.place).filter((cell) => inside[cell]);
    if (cells.length === 0)
      throw new InputError(
        `The ${describeCondition(zone)} holds the center of no cell. Move it onto the part, or make it larger.`,
      );
    for (const cell of cells) densities.set(cell, zone.density);
  }
  return {
    cells: Uint32Array.from(densities.keys()),
    densities: Float64Array.from(densities.values()),
  };
}

/** The cells that can carry anything. */
export function bodyOf({ inside, kept }: Pick<Problem, 'inside' | 'kept'>): Uint8Array {
  const body = inside.slice();
  kept.cells.forEach((cell, index) => kept.densities[index] === 0 && (body[cell] = 0));
  return body;
}

function isLoaded(
  grid: Grid,
  pieces: readonly LoosePiece[],
  { cases }: Loading,
  fields: number,
): boolean {
  const { firstNodes, steps } = cornersOf(grid);
  const loaded = new Set(
    cases.flatMap(({ unknowns }) => [...unknowns].map((unknown) => Math.floor(unknown / fields))),
  );
  return pieces.some(({ cells }) =>
    cells.some((cell) => steps.some((step) => loaded.has(firstNodes[cell] + step))),
  );
}

function describeLoose(grid: Grid, { cells, freedom }: LoosePiece, isWhole: boolean): string {
  if (isWhole)
    return `The supports let the part ${freedom ?? 'move'}. Hold it in more places, or along more axes.`;
  const piece = `A loose body of ${formatCount(cells.length, 'cell')} near ${formatPoint(cellCenter(grid, cells[cells.length >> 1]))}`;
  return `${piece} ${freedom ? `can ${freedom}` : 'is not held'}. Hold it too, or join it to the rest; a thin link may need smaller cells.`;
}

/** The cells of loose pieces that can be left out. Any other loose piece is an error. */
function findCrumbs(
  grid: Grid,
  pieces: readonly number[][],
  loading: Loading | undefined,
  fields: number,
): number[] {
  if (!loading) return [];
  const loose = findLoosePieces(grid, pieces, loading.held, fields).toSorted(
    (first, second) => second.cells.length - first.cells.length,
  );
  const crumbs = loose.flatMap(({ cells }) => cells);
  if (
    loose.length > 0 &&
    (crumbs.length > MOST_CRUMBS * sum(pieces, ({ length }) => length) ||
      isLoaded(grid, loose, loading, fields))
  )
    throw new InputError(describeLoose(grid, loose[0], pieces.length === 1));
  return crumbs;
}

export function poseProblem(
  domain: Domain,
  material: Material,
  conditions: readonly Condition[],
  warn?: (message: string) => void,
): Problem {
  const { grid, inside } = domain;
  const kept = keptCells(domain, conditions);
  const placer = new Placer(grid, bodyOf({ inside, kept }));
  const footprints = findFootprints(placer, conditions);
  const elastic = elasticLoading(conditions, footprints, placer);
  const thermal = thermalLoading(conditions, footprints, placer);
  if (!elastic && !thermal)
    throw new InputError(
      'The part has no supports and no loads. Wire a Support and a Force to the conditions.',
    );

  const pieces = piecesOf(grid, placer.body);
  const crumbs = new Set([
    ...findCrumbs(grid, pieces, elastic, grid.dimensions),
    ...findCrumbs(grid, pieces, thermal, 1),
  ]);
  if (crumbs.size > 0) {
    warn?.(
      `Left out ${formatCount(crumbs.size, 'cell')} that nothing holds. Smaller cells may join them to the rest.`,
    );
    return poseProblem(
      { ...domain, inside: inside.map((isInside, cell) => (crumbs.has(cell) ? 0 : isInside)) },
      material,
      conditions,
      warn,
    );
  }

  const placed = conditions.map((condition) => ({
    condition,
    nodes: Uint32Array.from(footprints.get(condition) ?? []),
  }));
  return { ...domain, kind: 'problem', material, kept, elastic, thermal, conditions: placed };
}

/** 1 in the body, but for the zones. */
export function solidDensity({ inside, kept }: Problem): Float64Array {
  const density = Float64Array.from(inside);
  kept.cells.forEach((cell, index) => (density[cell] = kept.densities[index]));
  return density;
}

function nodesWhere(
  { conditions }: Problem,
  isWanted: (condition: Condition) => boolean,
): number[] {
  return conditions.flatMap(({ condition, nodes }) => (isWanted(condition) ? [...nodes] : []));
}

/** Those that anything but a support acts on. */
export function loadedNodes(problem: Problem): number[] {
  return nodesWhere(problem, ({ is }) => is !== 'support');
}

/** The skin, but for the faces that a support holds: there the part goes on, or is mirrored. */
export function freeFaces(problem: Problem): Face[] {
  const held = new Set(nodesWhere(problem, ({ is }) => is === 'support'));
  return new Placer(problem.grid, bodyOf(problem))
    .facesAmong(range(nodeCount(problem.grid)))
    .filter(({ nodes }) => !nodes.every((node) => held.has(node)));
}

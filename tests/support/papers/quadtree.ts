// Studies of self-refining quadtrees.

import type { Json } from '../../../src/graph/values';
import type { Sketches } from '../engine';
import { ALL } from '../mechanics';
import { chainOf, problemOf, stiffest } from '../studies';

export interface TreeCase {
  readonly side: number;
  readonly levels: number;
  readonly skin?: number;
  readonly volume?: number;
  readonly rule?: Record<string, Json>;
  /** Iterations between the doublings of the sharpness. */
  readonly every?: number;
}

/** A node that takes the problem and the tree, and an analysis of what it gives, whose name ends in Analysis. */
export function treeNode(
  id: string,
  type: string,
  values: Record<string, Json> = {},
  wires = {},
): Sketches {
  return {
    [id]: [type, values, { problem: 'problem.problem', design: 'design.design', ...wires }],
    [`${id}Analysis`]: [
      'mechanics.analyze',
      { penalty: 3 },
      { problem: 'problem.problem', density: `${id}.density` },
    ],
  };
}

export function treeChain(
  { side, levels, skin = 0, rule = {} }: TreeCase,
  wires: Record<string, string> = {},
  sharpness = 8,
): Sketches {
  return {
    ...chainOf([
      ['quadtree.refine', rule],
      ['optimize.projection', { sharpness }, wires],
      ['quadtree.ribs'],
    ]),
    step0: ['quadtree.variables', { side, levels, skin }],
  };
}

/** With the rounded tree as `rounded`. */
export function treeStudy(problem: Sketches, given: TreeCase, more: Sketches = {}): Sketches {
  const { volume = 0.4, every = 60 } = given;
  return stiffest(
    {
      ...problem,
      ...treeChain(given, { sharpness: 'harder.schedule' }),
      harder: ['optimize.schedule', { to: 32, every }],
      volume: ['optimize.volume', { limit: volume }, { design: 'design.design' }],
      driver: ['optimize.mma', { tolerance: 1e-4 }],
      ...treeNode('rounded', 'quadtree.round', {}, { density: 'optimize.density' }),
      ...more,
    },
    { iterations: Math.round((20 * every) / 3) },
    { driver: 'driver.driver' },
  );
}

/** A shelf bracket with a round hole, of 12 × 8 coarse cells, held along its left edge. */
export function bracketOf(side: number): Sketches {
  const corners = [
    [0, 0],
    [4, 0],
    [4, 3],
    [12, 6],
    [12, 8],
    [0, 8],
  ].map(([x, y]) => [x * side, y * side, 0]);
  return {
    corners: ['curve.points', { coordinates: corners }],
    outline: ['curve.polyline', { closed: true }, { points: 'corners.points' }],
    hole: ['region.disc', { radius: side, center: [4 * side, 5.5 * side, 0] }],
    plate: [
      'region.boolean',
      { operation: 'difference' },
      { first: 'outline.curve', second: 'hole.region' },
    ],
    ...problemOf(
      ['mechanics.voxelize', { cell: 1, thickness: 1 }, { shape: 'plate.shape' }],
      ['mechanics.material', { preset: 'unit' }],
      [
        ['mechanics.support', { size: [0, ALL, 0] }],
        ['mechanics.force', { at: [12 * side, 7 * side, 0], size: [0, 2, 0], force: [0, -1, 0] }],
      ],
    ),
  };
}

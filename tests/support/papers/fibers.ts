// The published cases of the papers on fibers, as graphs.

import type { NodeSketch, Sketches, Values } from '../engine';
import { ALL } from '../mechanics';
import { chainOf, problemOf, stiffest } from '../studies';

export const LEFT: NodeSketch = ['mechanics.support', { size: [0, ALL, ALL] }];
export const pointLoad = (at: number[], force: number[], more: Values = {}): NodeSketch => [
  'mechanics.force',
  { at, size: [0, 0, 0], force, even: true, ...more },
];
const block = (size: number[], more: Values = {}): NodeSketch => [
  'mechanics.box',
  { size, cell: 1, ...more },
];
const volume = (limit: number): NodeSketch => [
  'optimize.volume',
  { limit },
  { design: 'design.design' },
];

/** Jiang's figures are in GPa, with loads of 1. */
export const BARE_BEAD: NodeSketch = ['fiber.material', { along: 7.34, across: 3.43, shear: 1.39 }];

export function angleStudy(
  size: number[],
  conditions: NodeSketch[],
  limit: number,
  angles: Values = {},
  iterations = 200,
): Sketches {
  return stiffest(
    {
      ...problemOf(block(size), BARE_BEAD, conditions),
      ...chainOf([
        ['optimize.filter', { method: 'sensitivity', radius: 1.5 }],
        ['fiber.angle', angles],
      ]),
      volume: volume(limit),
    },
    { iterations },
  );
}

export const PRINT_PLANES: [size: number[], conditions: NodeSketch[]][] = [
  [
    [20, 10, 6],
    [LEFT, pointLoad([20, 0, 3], [0, -1, 0])],
  ],
  [
    [20, 6, 10],
    [LEFT, pointLoad([20, 3, 0], [0, 0, -1])],
  ],
  [
    [10, 6, 20],
    [['mechanics.support', { size: [ALL, ALL, 0] }], pointLoad([10, 3, 20], [1, 0, 0])],
  ],
];

export function skinStudy(iterations?: number): Sketches {
  const skins = [
    [0.5, 8, 1, ALL],
    [29.5, 8, 1, ALL],
    [15, 0.5, ALL, 1],
    [15, 15.5, ALL, 1],
  ].map(([x, y, width, depth]): NodeSketch => [
    'mechanics.keep',
    { at: [x, y, 0], size: [width, depth, ALL], density: 0.6 },
  ]);
  return angleStudy(
    [30, 16, 8],
    [LEFT, pointLoad([30, 0, 0], [0, -9, 0], { size: [0, 0, ALL] }), ...skins],
    0.5,
    {},
    iterations,
  );
}

/** As the appendix of the thesis has it: a block of 14 × 14 is void. */
export function elbowStudy(): Sketches {
  return angleStudy(
    [20, 20, 8],
    [
      ['mechanics.support', { at: [3, 20, 0], size: [6, 0, ALL] }],
      pointLoad([20, 1, 4], [0, -1, 0]),
      ['mechanics.keep', { at: [13, 13, 0], size: [14, 14, ALL], density: 0 }],
    ],
    0.35,
  );
}

/** On cells of 1 mm and in MPa, 100 N gives the joules that 100 kN does on cells of 1 m. */
export const EVOLUTION_CASES = {
  beam: (length = 150): [number[], NodeSketch[], number] => [
    [length, length / 3, 1],
    [
      ['mechanics.support', { size: [0, ALL, ALL], holds: 'x' }],
      ['mechanics.support', { at: [length, 0, 0], size: [0, 0, ALL], holds: 'y' }],
      ['mechanics.support', { size: [ALL, ALL, ALL], holds: 'z' }],
      pointLoad([0, length / 3, 0], [0, -100, 0], { size: [0, 0, ALL] }),
    ],
    0.3,
  ],
  cube: (side = 20): [number[], NodeSketch[], number] => [
    [side, side, side],
    [
      [
        'mechanics.support',
        { at: [1, side - 1].flatMap((y) => [1, side - 1].map((z) => [0, y, z])), size: [0, 2, 2] },
      ],
      pointLoad([side, side / 2, side / 2], [-900, 0, 0], { size: [0, 2, 2] }),
    ],
    0.1,
  ],
};

export const EVOLUTION_MATERIALS = {
  bulk: { preset: 'bulk' },
  laminate: { preset: 'laminate', axis: 'z' },
  fixed: { preset: 'unidirectional' },
  steered: { preset: 'unidirectional' },
};

export function evolutionStudy(
  [size, conditions, limit]: [number[], NodeSketch[], number],
  material: keyof typeof EVOLUTION_MATERIALS,
  iterations = 300,
): Sketches {
  const steer: NodeSketch[] = material === 'steered' ? [['fiber.steer']] : [];
  return stiffest(
    {
      ...problemOf(block(size), ['fiber.material', EVOLUTION_MATERIALS[material]], conditions),
      ...chainOf([['optimize.filter', { radius: 1.42 }], ...steer], {
        perPoint: true,
        least: 0.01,
      }),
      volume: volume(limit),
      driver: ['optimize.evolution'],
    },
    { iterations },
    { driver: 'driver.driver' },
  );
}

export interface BracketSettings {
  readonly load: number;
  readonly cell: number;
  readonly iterations: number;
  readonly isLimited?: boolean;
  readonly angleRadius?: number;
}

/** An L of 100 mm with arms of 40, and an analysis of its final design named `fresh`. */
export function bracketStudy({
  load,
  cell,
  iterations,
  isLimited,
  angleRadius = 4,
}: BracketSettings): Sketches {
  const rule = { floor: 1e-6 };
  const corners = [
    [0, 0, 0],
    [100, 0, 0],
    [100, 40, 0],
    [40, 40, 0],
    [40, 100, 0],
    [0, 100, 0],
  ];
  return stiffest(
    {
      outline: ['curve.polyline', { closed: true }, { points: 'corners.points' }],
      corners: ['curve.points', { coordinates: corners }],
      ...problemOf(
        ['mechanics.voxelize', { cell, thickness: 1 }, { shape: 'outline.curve' }],
        ['fiber.material', { preset: 'continuous-carbon' }],
        [
          ['mechanics.support', { at: [0, 100, 0], size: [ALL, 0, 0] }],
          ['mechanics.force', { at: [97, 40, 0], size: [6, 0, 0], force: [0, -load, 0] }],
          ['mechanics.keep', { at: [97, 35, 0], size: [6, 10, 0] }],
        ],
      ),
      principal: ['fiber.principal', { rule: 'largest' }, { problem: 'problem.problem' }],
      harder: ['optimize.schedule', { to: 4, every: 10 }],
      ...chainOf(
        [
          ['optimize.filter', { radius: 4 }],
          ['optimize.projection', {}, { sharpness: 'harder.schedule' }],
          [
            'fiber.angle',
            { radius: angleRadius, move: isLimited ? 3 : 6 },
            { start: 'principal.direction' },
          ],
        ],
        { move: isLimited ? 0.05 : 0.1 },
      ),
      objective: ['optimize.compliance', rule, { design: 'design.design' }],
      failure: ['optimize.failure', rule, { design: 'design.design' }],
      fresh: [
        'mechanics.analyze',
        { penalty: 3 },
        {
          problem: 'problem.problem',
          density: 'optimize.density',
          direction: 'optimize.direction',
        },
      ],
    },
    { iterations, steadiness: 1e-5 },
    isLimited ? { constraint1: 'failure.response' } : {},
  );
}

/** A cantilever of 2 by 1 in the paper's units, enlarged so that it can be printed. Its compliances stay the same. */
export function tensorProblem(cell: number): Sketches {
  const patch = { at: [100, 25, 0], size: [0, 10, 0] };
  return problemOf(
    block([100, 50, 1], { cell, flat: true }),
    ['fiber.material', { along: 1, across: 0.1, poisson: 0.3, deriveShear: true }],
    [
      LEFT,
      ['mechanics.force', { ...patch, force: [0, -0.2, 0], loadCase: 'down' }],
      ['mechanics.force', { ...patch, force: [0.4, 0, 0], loadCase: 'pull' }],
    ],
  );
}

/** For one load case; or, given their optima, for the worse of the two. */
export function tensorStudy(
  goal: string | number[],
  { cell = 1.25, iterations = 800, shape = {} as Values } = {},
): Sketches {
  const compliance = (loadCase: string): NodeSketch => [
    'optimize.compliance',
    { penalty: 1, floor: 1e-5, loadCase },
    { design: 'design.design' },
  ];
  return stiffest(
    {
      ...tensorProblem(cell),
      shape: ['optimize.level-set', { perPoint: true, ...shape }],
      design: ['fiber.tensor', {}, { design: 'shape.design' }],
      down: compliance('down'),
      pull: compliance('pull'),
      objective:
        typeof goal === 'string'
          ? compliance(goal)
          : [
              'optimize.combine-responses',
              { rule: 'worst', scales: goal },
              { response0: 'down.response', response1: 'pull.response' },
            ],
      less: ['optimize.schedule', { from: 1, to: 0.5, rate: 0.005, growth: 'add', every: 1 }],
      volume: ['optimize.volume', {}, { design: 'design.design', limit: 'less.schedule' }],
    },
    { iterations },
  );
}

/** Isotropic, and enlarged as the cantilever is. The patches of its supports are a guess. */
export function bridgeStudy(): Sketches {
  return stiffest(
    {
      ...problemOf(
        block([100, 50, 1], { cell: 1.25, flat: true }),
        ['mechanics.material', { modulus: 1, poisson: 0.31 }],
        [
          ['mechanics.support', { at: [2.5, 0, 0], size: [5, 0, 0] }],
          ['mechanics.support', { at: [97.5, 0, 0], size: [5, 0, 0], holds: 'y' }],
          ['mechanics.force', { at: [50, 0, 0], size: [10, 0, 0], force: [0, -1, 0] }],
        ],
      ),
      design: ['optimize.level-set', { perPoint: true }],
      objective: ['optimize.compliance', { penalty: 1, floor: 1e-5 }, { design: 'design.design' }],
      less: ['optimize.schedule', { from: 1, to: 0.4, rate: 0.005, growth: 'add', every: 1 }],
      volume: ['optimize.volume', {}, { design: 'design.design', limit: 'less.schedule' }],
    },
    { iterations: 800 },
  );
}

export function hybridProblem(name: 'mbb' | 'cantilever', grid: string): Sketches {
  return {
    material: ['fiber.material', { preset: 'beads', along: 2, across: 0.5, shear: 0.35 }],
    problem: ['mechanics.beam', { case: name, grid }, { material: 'material.material' }],
  };
}

/** A `wall` of 0 is the paper's design without one. */
export function hybridStudy(
  name: 'mbb' | 'cantilever',
  grid: string,
  { wall = 4, radius = 14, angle = 0, every = 50 } = {},
): Sketches {
  const maps: NodeSketch[] =
    wall > 0
      ? [['fiber.wall-and-core', { wall, radius: Math.max(radius, 2.5 * wall), angle, every }]]
      : [
          ['optimize.filter', { method: 'pde', radius: (15 / 14) * radius }],
          ['optimize.projection', {}, { sharpness: 'harder.schedule' }],
        ];
  return stiffest(
    {
      ...hybridProblem(name, grid),
      ...chainOf(maps, { move: 0.3 }),
      harder: ['optimize.schedule', { to: 64, every }],
      objective: ['optimize.compliance', { floor: 1e-6 }, { design: 'design.design' }],
    },
    { iterations: 7 * every, steadiness: 1e-4 },
  );
}

/** The short cantilever in a quarter of its mass, with a core of solid raster or of an `infill`. */
export function shortStudy(wall: number, angle: number, infill?: Values): Sketches {
  const study = hybridStudy('cantilever', '100x200', { wall, angle });
  const [type, values, wires] = study.design;
  return {
    ...study,
    volume: volume(0.25),
    ...(infill && {
      core: ['fiber.infill-material', infill, { material: 'material.material' }],
      design: [type, values, { ...wires, core: 'core.material' }],
    }),
  };
}

/** Paths over the design that `density` names, by a node, and an analysis named `printed` of the design as they run. */
export function pathsOver(density: string, [type, values]: NodeSketch, loadCase = ''): Sketches {
  return {
    slice: ['optimize.slice', { centered: false, thickness: 0.2 }, { density }],
    paths: [type, values, { layers: 'slice.layers', direction: 'slice.direction' }],
    laid: ['fiber.from-paths', {}, { paths: 'paths.paths', problem: 'problem.problem' }],
    printed: [
      'mechanics.analyze',
      { penalty: 1, loadCase },
      { problem: 'problem.problem', density, direction: 'laid.direction' },
    ],
  };
}

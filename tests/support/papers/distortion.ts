// The studies of Miki, on boxes of our own: the paper gives its sizes only in pictures.

import type { Json } from '../../../src/graph/values';
import type { NodeSketch, Sketches } from '../engine';
import { ALL } from '../mechanics';
import { problemOf } from '../studies';

const METAL: NodeSketch = [
  'mechanics.material',
  { preset: 'aluminum', modulus: 75_000, poisson: 0.34, conductivity: 119 },
];

export function halfBeam(cell: number): Sketches {
  return problemOf(['mechanics.box', { size: [50, 25, 1], cell, flat: true }], METAL, [
    ['mechanics.support', { size: [0, ALL, 0], holds: 'x' }],
    ['mechanics.support', { at: [49, 0, 0], size: [2, 0, 0], holds: 'y' }],
    ['mechanics.force', { at: [1, 25, 0], size: [2, 0, 0], force: [0, -100, 0] }],
  ]);
}

export function cantilever(cell: number): Sketches {
  return problemOf(['mechanics.box', { size: [100, 30, 50], cell }], METAL, [
    ['mechanics.support', { size: [0, ALL, ALL] }],
    ['mechanics.force', { at: [100, 15, 25], size: [0, 10, 5], force: [0, 0, -100] }],
  ]);
}

export function heatSink(cell: number): Sketches {
  return problemOf(['mechanics.box', { size: [50, 50, 50], cell }], METAL, [
    ['mechanics.temperature', { at: [25, 25, 0], size: [10, 10, 0] }],
    ['mechanics.heat', { at: [25, 25, 25], size: [50, 50, 50], power: 10 }],
  ]);
}

export interface Penalties {
  readonly volume: number;
  readonly width: number;
  readonly layers: number;
  /** Of the overhang, the heat and the distortion. */
  readonly weights: readonly number[];
  readonly isThermal?: boolean;
  readonly build?: string;
  readonly overhang?: number;
  readonly iterations?: number;
  readonly flow?: Record<string, Json>;
}

export function buildStudy(problem: Sketches, penalties: Penalties): Sketches {
  const {
    volume,
    width,
    layers,
    weights,
    build = 'up',
    overhang = 45,
    iterations = 150,
  } = penalties;
  const [wires, onResult] = [
    { design: 'design.design' },
    { density: 'optimize.density', material: 'material.material' },
  ];
  const ersatz = { penalty: 1, floor: 1e-3 };
  return {
    ...problem,
    design: [
      'optimize.level-set',
      {
        start: 1,
        width: 0.5,
        smoothing: 5e-4,
        inertia: 1 / 0.7,
        restraint: 1e6,
        move: 2,
        ...penalties.flow,
      },
    ],
    stiff: penalties.isThermal
      ? ['optimize.thermal-compliance', ersatz, wires]
      : ['optimize.compliance', { ...ersatz, topological: true }, wires],
    leaning: ['distortion.overhang', { build, overhang, width }, wires],
    hot: ['distortion.overheating', { build, layers, width }, wires],
    warped: ['distortion.measure', { build, layers }, wires],
    objective: [
      'optimize.balance',
      Object.fromEntries(weights.map((weight, index) => [`weight${index}`, weight])),
      {
        objective: 'stiff.response',
        penalty0: 'leaning.response',
        penalty1: 'hot.response',
        penalty2: 'warped.response',
      },
    ],
    pace: [
      'optimize.schedule',
      { from: 1, to: volume, growth: 'add', rate: (1.5 * (1 - volume)) / iterations, every: 1 },
    ],
    volume: ['optimize.volume', {}, { ...wires, limit: 'pace.schedule' }],
    driver: ['optimize.reaction-diffusion', { timeStep: 0.3, tolerance: 1e-3 }],
    optimize: [
      'optimize.run',
      { iterations },
      {
        problem: 'problem.problem',
        objective: 'objective.response',
        constraint0: 'volume.response',
        driver: 'driver.driver',
      },
    ],
    simulate: ['distortion.simulate', { build, layers: 50 }, onResult],
    heat: ['distortion.heat', { build, layers, width }, onResult],
    check: ['overhang.check', { build, overhang }, { density: 'optimize.density' }],
  };
}

export const BUILT = {
  end: 'optimize.objective',
  seconds: 'optimize.secondsPerIteration',
  peak: 'simulate.peakMove',
  hottest: 'heat.peak',
  unsupported: 'check.unsupported',
};

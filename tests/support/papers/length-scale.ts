// The cantilever of Pellens and others, under each of their chains of filters.

import type { NodeSketch, Sketches, Values } from '../engine';
import { beamOf, chainOf, stiffest } from '../studies';

const SHARPNESS = { sharpness: 'harder.schedule' };
const PROJECTED: Sketches = {
  mean: ['optimize.filter', {}, { design: 'design.design' }],
  sharp: ['optimize.projection', {}, { design: 'mean.design', ...SHARPNESS }],
};
const layers = (build: string, design: string): NodeSketch => [
  'overhang.layer-filter',
  { build, corrected: false },
  { design },
];
const lengthScale = (design: string): NodeSketch => [
  'cluster.length-scale',
  {},
  { design, ...SHARPNESS },
];

/** Each gives the designs for the compliance and for the volume, and the nodes that make them. */
const CHAINS: Record<string, (build: string, radii: Values) => [string, string, Sketches]> = {
  baseline: () => ['sharp.design', 'sharp.design', PROJECTED],
  layers: (build) => [
    'first.design',
    'first.design',
    { ...PROJECTED, first: layers(build, 'sharp.design') },
  ],
  'length scale': () => ['scale.stiff', 'scale.heavy', { scale: lengthScale('design.design') }],
  'length scale, then layers': (build) => [
    'first.design',
    'second.design',
    {
      scale: lengthScale('design.design'),
      first: layers(build, 'scale.stiff'),
      second: layers(build, 'scale.heavy'),
    },
  ],
  'layers, then length scale': (build) => [
    'scale.stiff',
    'scale.heavy',
    { first: layers(build, 'design.design'), scale: lengthScale('first.design') },
  ],
  // Its weights are faint at the rim, so the smooth filter guarantees less than its radius.
  'combined, at a radius of 3.7': (build) => [
    'scale.stiff',
    'scale.heavy',
    {
      scale: [
        'cluster.printable-length-scale',
        { build, solidRadius: 3.7, voidRadius: 3.7 },
        { design: 'design.design', ...SHARPNESS },
      ],
    },
  ],
  combined: (build, radii) => [
    'scale.stiff',
    'scale.heavy',
    {
      scale: [
        'cluster.printable-length-scale',
        { build, ...radii },
        { design: 'design.design', ...SHARPNESS },
      ],
    },
  ],
};

/** The `radii` are those of the combined chain, and of the check. */
export function chainStudy(
  chain: string,
  build: string,
  radii = { solidRadius: 3, voidRadius: 3 },
): Sketches {
  const [stiff, heavy, sketches] = CHAINS[chain](build, radii);
  return stiffest(
    {
      ...beamOf('cantilever', '200x100'),
      ...chainOf([], { move: 0.03 }),
      ...sketches,
      harder: ['optimize.schedule', { to: 30, rate: 1.01, every: 1 }],
      penalty: ['optimize.schedule', { from: 2, to: 3, rate: 1.01, every: 1 }],
      objective: ['optimize.compliance', {}, { design: stiff, penalty: 'penalty.schedule' }],
      volume: ['optimize.volume', { limit: 0.45 }, { design: heavy }],
      check: ['overhang.check', { build, ...radii }, { density: 'optimize.density' }],
    },
    { iterations: 450 },
    chain.startsWith('combined') ? { delivered: heavy } : {},
  );
}

// The beams of Zou and Mou, as graphs.

import type { Sketches } from '../engine';
import { beamOf, chainOf, stiffest } from '../studies';

/** The sharpness and the tightening are the paper's. So is the triangular filter's radius of 3.5 cells, which a sideways build makes narrower. */
export const ADAPTIVE = [
  {
    name: 'mbb',
    limit: 0.4,
    overhang: 45,
    from: 1,
    to: 16,
    tightening: 1.3,
    published: 229.2,
    ratio: 1.042,
  },
  {
    name: 'cantilever',
    limit: 0.3,
    overhang: 30,
    from: 0.25,
    to: 8,
    tightening: 1.1,
    published: 275.74,
    ratio: 1.126,
  },
];

export function adaptiveStudy(
  { name, limit, overhang, from, to, tightening }: (typeof ADAPTIVE)[number],
  isLimited: boolean,
  { rest = 0.1, radius = 3.5 } = {},
): Sketches {
  return stiffest(
    {
      ...beamOf(name, '150x50'),
      ...chainOf(
        [
          ['optimize.filter', { radius }],
          ['optimize.volume-projection', {}, { sharpness: 'harder.schedule' }],
        ],
        { move: 0.1, start: 0.5 },
      ),
      harder: ['optimize.schedule', { from, to, every: 50 }],
      volume: ['optimize.volume', { limit }, { design: 'design.design' }],
      held: [
        'overhang.adaptive',
        { overhang, tightening, rest, radius: radius * Math.tan((overhang * Math.PI) / 180) },
        { design: 'design.design' },
      ],
      check: [
        'overhang.check',
        { overhang },
        { density: 'optimize.density', build: 'optimize.build' },
      ],
    },
    { iterations: 400, steadiness: 0.001 },
    isLimited ? { constraint1: 'held.response' } : {},
  );
}

import { join } from 'node:path';
import { runBuilt } from '../support/built';
import { SEQUENCED, sequenceStudy, type Sequencing } from '../support/papers/space-time';
import { printHeading, printRow, withScratchFolder } from '../support/suites';

type Case = [name: string, study: Sequencing, published?: number];

const EVEN = { importance: 0.5, even: 1e-4 };
const HALF = { ...EVEN, count: 10, radius: 0.09, iterations: 250 };
const SOLID = {
  name: 'solid',
  count: 10,
  radius: 0.12,
  refinement: { elements: [20, 2, 10] },
  iterations: 200,
} as const;

const CASES: Case[] = [
  ['α = 0', { importance: 0 }, 64.75],
  ['α = 0.5', { importance: 0.5 }, 65.87],
  ['α = 30', { importance: 30 }, 74.02],
];

/** These take longer, and some have half the paper's elements along each side. */
const VARIANTS: Case[] = [
  ['even, α = 0', { ...EVEN, importance: 0, iterations: 300 }, 65.52],
  ['even, α = 0.5', { ...EVEN, iterations: 300 }, 67.55],
  ['nearly even, α = 0', { importance: 0, even: 0.01, iterations: 300 }],
  ['L', { name: 'ell', importance: 0.5, volume: 0.4, radius: 0.04, iterations: 250 }, 239.86],
  ['conductivity by density', { importance: 0, isCoupled: true, iterations: 300 }, 66.78],
  [
    'plain elements, α = 0.5',
    { importance: 0.5, refinement: { degree: 1, elements: [80, 40, 1] }, iterations: 250 },
    62.18,
  ],
  ...[2, 3, 4].map((degree): Case => [
    `half size, degree ${degree}`,
    { ...HALF, refinement: { degree, elements: [40, 20, 1] } },
  ]),
  [
    'half size, 5 × 5 Gauss points',
    { ...HALF, refinement: { gaussPoints: 5, elements: [40, 20, 1] } },
  ],
  [
    'half size, annulus',
    {
      ...HALF,
      name: 'annulus',
      even: undefined,
      radius: 0.06,
      refinement: { elements: [40, 20, 1] },
    },
  ],
  [
    'half size, annulus, even',
    { ...HALF, name: 'annulus', radius: 0.06, refinement: { elements: [40, 20, 1] } },
  ],
  [
    'half size, annulus, nearly even',
    { ...HALF, name: 'annulus', even: 0.01, radius: 0.06, refinement: { elements: [40, 20, 1] } },
  ],
  ['half size, solid, α = 0', { ...SOLID, importance: 0 }],
  ['half size, solid, α = 30', { ...SOLID, importance: 30 }],
];

const tabulate = (cases: readonly Case[]) =>
  withScratchFolder(async (folder) => {
    const results = await Promise.all(
      cases.map(([, study], index) =>
        runBuilt(sequenceStudy(study), SEQUENCED, join(folder, String(index))),
      ),
    );
    printHeading([
      'Case',
      'Compliance',
      'Published',
      'Sag at three quarters',
      'Spread of thickness',
      'Stage volumes off by',
      'Iterations',
    ]);
    results.forEach(({ compliance, sags, spread, gap, iterations }, index) => {
      const [[name, , published = ''], stages] = [cases[index], [sags].flat()];
      printRow([
        name,
        compliance,
        published,
        stages[Math.round(0.75 * stages.length) - 1].toFixed(3),
        spread.toFixed(3),
        gap.toFixed(4),
        String(iterations),
      ]);
    });
  });

export const reproduceSpaceTime = () => tabulate(CASES);
export const reproduceSpaceTimeVariants = () => tabulate(VARIANTS);

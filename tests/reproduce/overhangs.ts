import { join } from 'node:path';
import type { Json } from '../../src/graph/values';
import { OPTIMIZED, runBuilt } from '../support/built';
import { runOutputs } from '../support/command';
import type { NodeSketch, Sketches } from '../support/engine';
import { ADAPTIVE, adaptiveStudy } from '../support/papers/adaptive';
import { chainStudy } from '../support/papers/length-scale';
import { simp } from '../support/simp';
import { beamOf, chainOf, stiffest } from '../support/studies';
import { printHeading, printRow, withScratchFolder } from '../support/suites';

const METHODS = ['layer', 'length-scale', 'front', 'quadratic', 'adaptive'];

/** The example's designs, checked by the independent code. */
export const reproducePrintable = () =>
  withScratchFolder((folder) => {
    const file = join(folder, 'design.vtk');
    printHeading([
      'Case',
      'Grid',
      'Overhang',
      'Method',
      'Built',
      'Unsupported, %',
      'Gray',
      'Volume',
      'Over the free compliance',
    ]);
    for (const name of ['mbb', 'cantilever']) {
      for (const [grid, angles] of [
        ['150x50', [45, 30, 60]],
        ['36x12x12', [45]],
      ] as const) {
        const free = simp('solve', name, file, { grid, iterations: 150 }).compliance;
        printRow([
          name,
          grid,
          '45',
          'free',
          'up',
          100 * simp('check', name, file).unsupportedShare,
          '',
          '',
          1,
        ]);
        for (const [overhang, method] of angles.flatMap((angle) =>
          METHODS.map((some) => [angle, some] as const),
        )) {
          const wanted = METHODS.indexOf(method) < 3 ? 'up' : 'auto';
          const { build } = runOutputs(
            'self-supporting',
            { case: name, grid, overhang, method, build: wanted },
            folder,
          );
          const { unsupportedShare, grey, volume, compliance } = simp('check', name, file, {
            overhang,
            build,
          });
          printRow([
            name,
            grid,
            String(overhang),
            method,
            String(build),
            100 * unsupportedShare,
            grey.toFixed(3),
            volume.toFixed(3),
            compliance / free,
          ]);
        }
      }
    }
  });

/** By one of the five clusters, analyzed again on square cells. */
function byCluster(
  name: string,
  grid: string,
  cluster: string,
  values: Record<string, Json>,
): Sketches {
  return {
    ...beamOf(name, grid),
    method: [`cluster.by-${cluster}`, values, { problem: 'problem.problem' }],
    square: ['optimize.resample', {}, { density: 'method.density', problem: 'problem.problem' }],
    fresh: [
      'mechanics.analyze',
      { penalty: 3 },
      { density: 'square.density', problem: 'problem.problem' },
    ],
    check: [
      'overhang.check',
      { overhang: values.overhang ?? 45 },
      { density: 'square.density', build: 'method.built' },
    ],
  };
}

function freeDesign(name: string, grid: string, limit: number, radius: number): Sketches {
  const maps: NodeSketch[] = [
    ['optimize.filter', { radius }],
    ['optimize.projection', {}, { sharpness: 'harder.schedule' }],
  ];
  return stiffest(
    {
      ...beamOf(name, grid),
      ...chainOf(maps, { move: 0.1 }),
      harder: ['optimize.schedule', { to: 32, every: 50 }],
      volume: ['optimize.volume', { limit }, { design: 'design.design' }],
    },
    { iterations: 330 },
  );
}

const PUBLISHED = [
  ['quadratic', 'cantilever', '150x60', 0.6, 1.5, 45, 92.7, 1.001],
  ['adaptive', 'cantilever', '150x50', 0.3, 3.5, 30, '', ''],
  ...[30, 45, 60].map(
    (overhang) => ['front', 'cantilever', '40x20x20', 0.2, 2, overhang, '', ''] as const,
  ),
] as const;

export const reproduceOverhangs = () =>
  withScratchFolder(async (folder) => {
    const results = { end: 'fresh.compliance', lost: 'check.unsupported' };
    const byClusters = PUBLISHED.map(
      async ([method, name, grid, volume, radius, overhang, published, ratio], index) => {
        const free = await runBuilt(
          freeDesign(name, grid, volume, radius),
          OPTIMIZED,
          join(folder, `free${index}`),
        );
        const { end, lost } = await runBuilt(
          byCluster(name, grid, method, { volume, radius, overhang }),
          results,
          join(folder, `${index}`),
        );
        return [
          method,
          name,
          String(overhang),
          free.end,
          published,
          (end / free.end).toFixed(3),
          String(ratio),
          lost,
        ];
      },
    );
    const adaptive = ADAPTIVE.map(async (given) => {
      const [free, { end, lost }] = await Promise.all(
        [false, true].map((isLimited) =>
          runBuilt(
            adaptiveStudy(given, isLimited),
            { ...results, ...OPTIMIZED },
            join(folder, `${given.name}-${isLimited}`),
          ),
        ),
      );
      return [
        'adaptive, as published',
        given.name,
        String(given.overhang),
        free.end,
        given.published,
        (end / free.end).toFixed(3),
        String(given.ratio),
        lost,
      ];
    });
    const table = await Promise.all([...byClusters, ...adaptive]);
    printHeading([
      'Method',
      'Case',
      'Overhang',
      'Free',
      'Published',
      'Ratio',
      'Published',
      'Unsupported, %',
    ]);
    table.forEach(printRow);
  });

export const reproduceLengthScale = () =>
  withScratchFolder(async (folder) => {
    const cases = [
      ['baseline', 'right', 1],
      ['length scale', 'right', 1.01],
      ['length scale, then layers', 'right', 1.031],
      ['layers, then length scale', 'right', 1.023],
      ['layers, then length scale', 'up', ''],
      ['combined', 'right', 1.028],
      ['combined', 'up', 1.232],
      ['combined, at a radius of 3.7', 'right', ''],
      ['combined, at a radius of 3.7', 'up', ''],
    ] as const;
    const results = {
      ...OPTIMIZED,
      ...Object.fromEntries(
        ['narrow', 'thin', 'unbridged', 'grayness'].map((key) => [key, `check.${key}`]),
      ),
    };
    const runs = await Promise.all(
      cases.map(([chain, build], index) =>
        runBuilt(chainStudy(chain, build), results, join(folder, `${index}`)),
      ),
    );
    printHeading([
      'Chain',
      'Built',
      'Over the baseline',
      'Published',
      'Too narrow, %',
      'Too thin, %',
      'Unsupported, %',
      'Gray',
    ]);
    runs.forEach(({ end, narrow, thin, unbridged, grayness }, index) =>
      printRow([
        cases[index][0],
        cases[index][1],
        (end / runs[0].end).toFixed(3),
        String(cases[index][2]),
        narrow,
        thin,
        unbridged,
        grayness,
      ]),
    );
  });

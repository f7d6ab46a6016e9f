import { OPTIMIZED } from '../support/built';
import { runOutputs } from '../support/command';
import type { NodeSketch, Sketches } from '../support/engine';
import {
  angleStudy,
  bracketStudy,
  EVOLUTION_CASES,
  EVOLUTION_MATERIALS,
  evolutionStudy,
  hybridProblem,
  hybridStudy,
  pathsOver,
  PRINT_PLANES,
  skinStudy,
  tensorProblem,
  tensorStudy,
} from '../support/papers/fibers';
import { printHeading, printRow } from '../support/suites';
import { SAVED, withRunner } from './runner';

export const reproduceAngles = withRunner(async (run, folder) => {
  printHeading(['Case', 'Start', 'Published', 'End', 'Published', 'With angles of 0']);
  const { startCompliance, compliance } = runOutputs('fiber-angle', {}, folder);
  printRow(['Two load cases', startCompliance, 334.3, compliance, 49.5, '']);
  const skin = await run('skin', skinStudy());
  printRow(['Skin and infill', skin.start, 425.1, skin.end, 160.7, '']);
  for (const [plane, [size, conditions]] of PRINT_PLANES.entries()) {
    const [free, frozen] = await Promise.all(
      [12, 0].map((move) => run(`move${move}`, angleStudy(size, conditions, 0.4, { move }))),
    );
    printRow([
      `Plane ${plane + 1}`,
      free.start,
      '',
      free.end,
      [3.48, 4.28, 5.66][plane],
      frozen.end,
    ]);
  }
});

const EVOLVED = { beam: [60, 44.1, 50.8, 20], cube: [31.9, 40.7, 54.5, 9.3] };

export const reproduceEvolution = (name: keyof typeof EVOLVED) =>
  withRunner(async (run) => {
    const materials = Object.keys(EVOLUTION_MATERIALS) as (keyof typeof EVOLUTION_MATERIALS)[];
    const runs = materials.toReversed().map((material) =>
      run(material, evolutionStudy(EVOLUTION_CASES[name](), material), {
        ...OPTIMIZED,
        settledAt: 'optimize.settledAt',
      }),
    );
    printHeading(['Material', 'Half of F·U', 'Published', 'Iterations', 'Within 1% from']);
    (await Promise.all(runs))
      .toReversed()
      .forEach(({ end, iterations, settledAt }, index) =>
        printRow([
          materials[index],
          end / 2,
          EVOLVED[name][index],
          String(iterations),
          String(settledAt),
        ]),
      );
  });

export const reproduceFailure = withRunner(async (run) => {
  const results = { ...OPTIMIZED, safety: 'fresh.safetyFactor' };
  const [free, rough] = await Promise.all(
    [4, 0].map((angleRadius) =>
      run(
        `free${angleRadius}`,
        bracketStudy({ load: 1000, cell: 1, iterations: 300, angleRadius }),
        results,
      ),
    ),
  );
  // The load is chosen so that the free design has the published failure index.
  const scale = 5.5 * free.safety;
  const limited = await run(
    'limited',
    bracketStudy({ load: 1000 * scale, cell: 1, iterations: 1200, isLimited: true }),
    results,
  );
  printHeading([
    `At ${(1000 * scale).toFixed(0)} N`,
    'Compliance against the free design',
    'Published',
    'Failure index, analyzed again',
    'Published',
  ]);
  printRow(['Free', 1, 1, (scale / free.safety).toFixed(3), 5.5]);
  printRow([
    'With no angle filter',
    (rough.end / free.end).toFixed(3),
    '0.991',
    (scale / rough.safety).toFixed(3),
    '',
  ]);
  printRow([
    'Limited',
    (limited.end / free.end / scale ** 2).toFixed(3),
    '1.154',
    (1 / limited.safety).toFixed(3),
    '0.991',
  ]);

  printHeading([
    'Seeding',
    'Paths',
    'Published',
    'Mean length, mm',
    'Published',
    'Coverage, %',
    'Deviation, °',
  ]);
  for (const [seeding, count, length] of [
    ['sideways', 648, 11],
    ['order', 52, 107],
    ['priority', 52, 104],
    ['farthest', 50, 108],
  ] as const) {
    const sketches: Sketches = {
      ...SAVED,
      slice: ['optimize.slice', { scale: 2, thickness: 0.2 }, { density: 'saved.field' }],
      index: ['optimize.field', { name: 'failure index' }, { density: 'slice.density' }],
      paths: [
        'fiber.streamlines',
        { seeding, lineWidth: 0.75, shortest: seeding === 'sideways' ? 0 : 45 },
        { layers: 'slice.layers', direction: 'slice.direction', priority: 'index.field' },
      ],
    };
    const paths = await run(
      'limited',
      sketches,
      Object.fromEntries(
        ['count', 'meanLength', 'coverage', 'deviation'].map((key) => [key, `paths.${key}`]),
      ),
    );
    printRow([
      seeding,
      String(paths.count),
      String(count),
      paths.meanLength,
      String(length),
      paths.coverage,
      paths.deviation,
    ]);
  }
});

const PATH_NODES: NodeSketch[] = [
  ['fiber.even', { lineWidth: 0.75, shortest: 0 }],
  ['fiber.streamlines', { lineWidth: 0.75, shortest: 0 }],
];

export const reproduceTensor = withRunner(async (run) => {
  const optima = (
    await Promise.all(['down', 'pull'].map((goal) => run(goal, tensorStudy(goal))))
  ).map(({ end }) => end);
  await run('both', tensorStudy(optima));
  printHeading([
    'Design',
    'Load',
    'Compliance',
    'Published',
    'Over the optimum',
    'Even paths cost, %',
    'Their deviation, °',
    'Streamlines cost, %',
  ]);
  for (const [design, published] of Object.entries({
    down: [3.026, 2.235],
    pull: [10.765, 0.807],
    both: [3.448, 0.916],
  })) {
    for (const [index, loadCase] of ['down', 'pull'].entries()) {
      const analyses = [];
      for (const paths of PATH_NODES) {
        const own: NodeSketch = [
          'mechanics.analyze',
          { penalty: 1, loadCase },
          { problem: 'problem.problem', density: 'saved.field', direction: 'saved.direction' },
        ];
        analyses.push(
          await run(
            design,
            { ...tensorProblem(1.25), ...SAVED, ...pathsOver('saved.field', paths, loadCase), own },
            { own: 'own.compliance', printed: 'printed.compliance', deviation: 'paths.deviation' },
          ),
        );
      }
      const [{ own, deviation }, [even, traced]] = [
        analyses[0],
        analyses.map((analysis) => 100 * (analysis.printed / analysis.own - 1)),
      ];
      printRow([
        design,
        loadCase,
        own.toFixed(3),
        published[index].toFixed(3),
        (own / optima[index]).toFixed(3),
        even,
        deviation,
        traced,
      ]);
    }
  }
});

const HYBRIDS = [
  ['mbb', '300x100', {}, 88.39],
  ['mbb', '300x100', { angle: 45 }, 132.07],
  ['mbb', '300x100', { angle: 90 }, 130.45],
  ['mbb', '300x100', { wall: 0 }, 100.62],
  ['mbb', '300x100', { wall: 2 }, 92.88],
  ['mbb', '300x100', { wall: 6 }, 86.71],
  ['mbb', '150x50', { wall: 2, radius: 7 }, 97.26],
  ['cantilever', '200x100', {}, 36.98],
  ['cantilever', '200x100', { angle: 45 }, 42.07],
  ['cantilever', '200x100', { angle: 90 }, 52.7],
  ['cantilever', '200x100', { wall: 10 }, 32.01],
] as const;

export const reproduceHybrid = withRunner(async (run) => {
  printHeading(['Case', 'Grid', 'Unlike a wall of 4 and a raster of 0', 'Compliance', 'Published']);
  for (const [name, grid] of [
    ['mbb', '300x100'],
    ['cantilever', '200x100'],
  ] as const) {
    const { compliance } = await run(
      name,
      {
        ...hybridProblem(name, grid),
        solid: ['mechanics.analyze', {}, { problem: 'problem.problem' }],
      },
      { compliance: 'solid.compliance' },
    );
    printRow([name, grid, 'solid', compliance.toFixed(3), '']);
  }
  const ends = await Promise.all(
    HYBRIDS.map(([name, grid, settings], index) =>
      run(`hybrid${index}`, hybridStudy(name, grid, settings)),
    ),
  );
  HYBRIDS.forEach(([name, grid, settings, published], index) =>
    printRow([name, grid, Object.entries(settings).flat().join(' '), ends[index].end, published]),
  );
});

import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { runBuilt } from '../support/built';
import { SHAPED, shapeStudy, THICKNESSES, type Shaping } from '../support/papers/anisotropy';
import { printHeading, printRow, withScratchFolder } from '../support/suites';

const MOLDED = { model: 'molded', reach: 1 };
const PAIRINGS = [
  { crust: 'isotropic', infill: 'rasters' },
  { crust: 'aligned', infill: 'rasters' },
  { crust: 'isotropic', infill: 'isotropic' },
  { crust: 'aligned', infill: 'isotropic' },
];

/** Runs a study in a folder of its own. Its `from` is the name of an earlier one. */
function runIn(folder: string, name: string, { from, ...shaping }: Shaping) {
  if (from) cpSync(join(folder, from, 'design.vtk'), join(folder, name, 'from.vtk'));
  return runBuilt(
    shapeStudy({ ...shaping, from: from && 'from.vtk' }),
    { ...SHAPED, ...(shaping.thickness && THICKNESSES) },
    join(folder, name),
  );
}

async function compareModels(
  folder: string,
  problem: Pick<Shaping, 'name' | 'columns'>,
  densities: readonly number[],
  angles = [0],
): Promise<void> {
  const { name = 'cantilever' } = problem;
  const molded = await runIn(folder, name, { ...problem, model: MOLDED });
  const cell = async (model: Shaping['model']) => {
    const run = (iterations: number) =>
      runIn(folder, [name, ...Object.values(model)].join('-'), {
        ...problem,
        model,
        from: name,
        iterations,
      });
    const first = await run(350);
    // With a weak infill the limit is barely within reach, and is neared slowly.
    const { mass, compliance } =
      first.compliance > 1.01 * molded.compliance ? await run(700) : first;
    return `${(mass / molded.mass).toFixed(3)} (${compliance.toFixed(1)})`;
  };
  const models = PAIRINGS.flatMap((pairing) =>
    (pairing.infill === 'rasters' ? angles : [0]).map((angle) => ({ ...pairing, angle })),
  );
  const [offset, ...rows] = await Promise.all([
    cell({ model: 'offset', density: 1, reach: 1 }),
    ...models.map((model) => Promise.all(densities.map((density) => cell({ ...model, density })))),
  ]);
  printHeading([
    `${name}: molded ${molded.mass.toFixed(3)} (${molded.compliance.toFixed(1)}), offsets ${offset}`,
    ...densities.map((density) => `Infill ${density}`),
  ]);
  models.forEach(({ crust, infill, angle }, index) =>
    printRow([
      `${crust} crust, ${infill === 'rasters' ? `rasters at ${angle}°` : 'isotropic infill'}`,
      ...rows[index],
    ]),
  );
}

async function compareInfills(folder: string): Promise<void> {
  const porous = {
    columns: 160,
    model: MOLDED,
    outline: { spacing: 0.07, holes: 0.42, perPoint: false },
  };
  // With this infill a limit of 40 is met only by slits that are all crust, which leave no room for the second step.
  await runIn(folder, 'outline', {
    columns: 160,
    model: { ...PAIRINGS[2], density: 0.6 },
    outline: { holes: 0.25 },
    limit: 65,
    iterations: 120,
  });
  const twoStep = { ...porous, from: 'outline', refinement: 2 };
  const start = await runIn(folder, 'perforated', { ...twoStep, iterations: 0 });
  const cases: [string, Shaping][] = [
    ...[3, 4, 5].map((cells): [string, Shaping] => [
      `two steps, ${cells} coarse cells thick`,
      { ...twoStep, limit: start.compliance, thickness: cells / 160, iterations: 200 },
    ]),
    [
      'one step, 4 coarse cells thick',
      { ...porous, columns: 320, thickness: 4 / 160, iterations: 200 },
    ],
  ];
  const results = await Promise.all(
    cases.map(([, shaping], index) => runIn(folder, `porous${index}`, shaping)),
  );
  printHeading(['Infill', 'Mass', 'Compliance', 'Mean thickness, of its limit', 'Greatest']);
  printRow(['even holes, to begin with', start.mass.toFixed(3), start.compliance, '', '']);
  results.forEach(({ mass, compliance, mean, greatest }, index) => {
    const [name, { thickness = 1 }] = cases[index];
    printRow([name, mass.toFixed(3), compliance, mean / thickness, greatest / thickness]);
  });
}

export const reproduceAnisotropy = () =>
  withScratchFolder(async (folder) => {
    await compareModels(folder, { columns: 160 }, [0.9, 0.75, 0.6]);
    await compareModels(folder, { name: 'ell', columns: 100 }, [0.75], [0, 90]);
    await compareModels(folder, { name: 'beam', columns: 180 }, [0.6]);
  });

export const reproduceFreeInfill = () => withScratchFolder(compareInfills);

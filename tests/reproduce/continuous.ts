import { range, sum } from '../../src/base/arrays';
import { boxSize } from '../../src/geometry/box';
import type { Field } from '../../src/geometry/field/field';
import { sliceMesh } from '../../src/geometry/layers/slice';
import { meshBox, type Mesh } from '../../src/geometry/mesh/mesh';
import { torusMesh } from '../../src/geometry/mesh/primitives';
import type { Region } from '../../src/geometry/plane/region';
import { rotation, scaling, transformMesh, translation } from '../../src/geometry/transform';
import { benchPart, classicPart, meshAt } from '../support/bench-parts';
import { auditPath, plan, type Planner } from '../support/continuous';
import { numberedSlice } from '../support/holed-slices';
import { BALL, FILLS, measureFill, porousLayers } from '../support/porous';
import { runWith } from '../support/run-node';
import { printHeading, printRow } from '../support/suites';

/** The scan has no unit. */
function rockerArm(length: number): Mesh {
  const mesh = meshAt(classicPart('rocker-arm'));
  const scale = length / Math.max(...boxSize(meshBox(mesh)));
  return transformMesh(mesh, scaling([scale, scale, scale]));
}

function everyTenthLayer(mesh: Mesh): Region[] {
  const { min, max } = meshBox(mesh);
  const heights = range(Math.ceil((max[2] - min[2] - 0.1) / 2)).map(
    (layer) => min[2] + 0.1 + 2 * layer,
  );
  return sliceMesh(mesh, heights, 0.0125).map(({ region }) => region);
}

function printAudit(
  name: string,
  slices: readonly Region[],
  planner: Planner,
  variable: boolean,
): void {
  const audits = slices.map((slice) => auditPath(plan(planner, slice, { variable }).moves, slice));
  const total = (key: keyof (typeof audits)[number]) => String(sum(audits, (audit) => audit[key]));
  const worst = (key: 'under' | 'over') => Math.max(...audits.map((audit) => audit[key]));
  printRow([
    name,
    planner,
    variable ? 'varied' : 'even',
    total('parts'),
    total('strokes'),
    total('crossings'),
    total('outside'),
    worst('under'),
    worst('over'),
  ]);
}

export function reproduceContinuous(): void {
  const sets = {
    '100 random slices': range(100).map((index) => numberedSlice(index + 1)),
    spot: everyTenthLayer(meshAt(benchPart('spot'))),
    bracket: everyTenthLayer(meshAt(benchPart('bracket'))),
    'rocker arm, upright and flat': [0, 90].flatMap((turn) =>
      everyTenthLayer(transformMesh(rockerArm(80), rotation([0, turn, 0]))),
    ),
  };
  printHeading([
    'Slices',
    'Method',
    'Widths',
    'Parts',
    'Strokes',
    'Crossings',
    'Outside',
    'Most under, %',
    'Most over, %',
  ]);
  for (const [name, slices] of Object.entries(sets))
    for (const planner of ['connected', 'routed'] as const)
      for (const variable of [true, false]) printAudit(name, slices, planner, variable);
}

export async function reproducePorous(): Promise<void> {
  const torus = (
    await runWith(
      'field.spline',
      { mesh: transformMesh(torusMesh(22, 10, 96), translation([100, 100, 0])) },
      { cells: 32 },
    )
  ).results.field as Field;
  printHeading([
    'Model',
    'Fill',
    'Compute, s',
    'Print, s',
    'Material, mm³',
    'Strokes',
    'Sharp turns, %',
    'Under, %',
    'Over, %',
  ]);
  for (const [name, shape] of Object.entries({ sphere: BALL, torus })) {
    const layers = await porousLayers(shape, 400, 2);
    for (const fill of Object.keys(FILLS) as (keyof typeof FILLS)[]) {
      const { seconds, printSeconds, material, strokes, sharpTurns, underFill, overFill } =
        measureFill(fill, layers);
      const perLayer = [seconds, printSeconds, material, strokes].map(
        (total) => total / layers.length,
      );
      printRow([name, fill, ...perLayer, sharpTurns, underFill, overFill]);
    }
  }
}

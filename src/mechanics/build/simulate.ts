// The two analyses of a build, on a part as it is.

import { InputError } from '../../base/errors';
import { addScaled, greatestOf, scaled } from '../../base/numbers';
import { formatNumber } from '../../base/wording';
import { createField } from '../../geometry/field/field';
import { spreadOutward, type GridValues, type Playback } from '../../geometry/field/grid-field';
import type { Build } from '../../geometry/grid/builds';
import { cellCount, nodeCount } from '../../geometry/grid/grid';
import { PrincipalAxes } from '../../geometry/grid/tensors';
import type { Material } from '../material';
import { interpolation } from '../physics';
import { Probe } from '../probe';
import { distancesMoved, fieldOn, greatestAtCorners, vonMisesOf } from '../results';
import { EXACT } from '../solver/solver';
import { Workspace, type Host } from '../solver/workspace';
import { POWDER } from './building';
import { heatBuild } from './heat';
import { clampedTo, shrinkBuild } from './shrinkage';
import { SmoothShape, undersidesOf } from './smooth-shape';
import { cellsAfter, Upright } from './upright';

export interface Simulation {
  /** Its densities. There is material where they are at least a half. */
  readonly part: Pick<GridValues, 'grid' | 'values'>;
  readonly material: Material;
  readonly build: Build;
  readonly layers: number;
}

const ACCURACY = { ...EXACT, tolerance: 1e-6 };
/** Every stage is kept for playback. */
const MOST_KEPT_NODES = 2e7;

function prepare({ part: { grid, values }, material, build, layers }: Simulation) {
  const upright = new Upright(grid, build, layers);
  const body = Uint8Array.from(values, (value) => Number(value >= 0.5));
  const weights = upright.standUp(Float64Array.from(body));
  if (!weights.subarray(0, cellsAfter({ ...upright.stack, tops: [1] }, 0)).includes(1))
    throw new InputError(
      `Built ${build}, no cell of the part is on the plate. Give it a flat side there, or use smaller cells.`,
    );
  const building = {
    stack: upright.stack,
    material: upright.turn(material),
    shares: weights.map((weight) => weight || POWDER),
    weights,
    accuracy: ACCURACY,
  };
  const playback: Playback = { count: upright.stageCount, births: upright.births };
  const shown = (byCell: Float64Array, name: string, unit: string, played = playback) =>
    createField({
      is: 'grid',
      grid,
      inside: body,
      values: spreadOutward(grid, byCell, body),
      name,
      unit,
      playback: played,
    });
  return { upright, body, building, playback, shown };
}

export async function simulateShrinkage(simulation: Simulation, shrinkage: number, host: Host) {
  const { grid } = simulation.part;
  const { upright, body, building, playback, shown } = prepare(simulation);
  if (nodeCount(grid) * upright.stageCount > MOST_KEPT_NODES)
    throw new InputError(
      `The nodes times the layers come to over ${formatNumber(MOST_KEPT_NODES)}. Use fewer layers, or larger cells.`,
    );
  const { steps, stresses } = await shrinkBuild(
    { ...building, shrinkage, held: clampedTo(upright.stack) },
    host,
  );

  const total = new Float64Array(grid.dimensions * nodeCount(grid));
  const moves = steps.map((step) =>
    Float32Array.from(upright.layDownMoves(addScaled(total.subarray(0, step.length), step))),
  );
  const moved = distancesMoved([{ unknowns: upright.layDownMoves(total) }], grid.dimensions);
  const principal = new PrincipalAxes(grid.dimensions);
  const vonMises = upright.layDown(
    new Float64Array(cellCount(grid)).map((_, cell) => vonMisesOf(principal.find(stresses, cell))),
  );
  return {
    distortion: shown(new Probe(grid, interpolation()).read(moved), 'distortion', 'mm', {
      ...playback,
      moves,
    }),
    stress: fieldOn(grid, body, vonMises, 'residual stress', 'MPa'),
    peakMove: greatestAtCorners(grid, body, moved),
    peakStress: greatestOf(vonMises.filter((_, cell) => body[cell])),
  };
}

/** `flux` is in W/mm², and `width` is how far the shape is blurred to find its undersides. */
export async function simulateHeat(
  simulation: Simulation,
  { flux, width }: { flux: number; width: number },
  host: Host,
) {
  const { upright, body, building, shown } = prepare(simulation);
  const powers = await Workspace.lend(host, async (workspace) => {
    const shape = new SmoothShape(workspace, upright.stack.grid, width);
    await shape.follow(building.weights, ACCURACY);
    return scaled(undersidesOf(shape, building.weights), flux);
  });
  const heated = await heatBuild({ ...building, powers, needsGradient: false }, host);
  const temperatures = upright.layDown(heated.temperatures);
  return {
    overheating: shown(temperatures, 'overheating', 'K'),
    peak: greatestOf(temperatures.filter((_, cell) => body[cell])),
  };
}

// What can be printed of a density: whatever a front from the plate reaches no later than its layer is laid.
// The nodes of the mesh are the centers of the cells, so nothing is blurred on the way there and back.

import { range, sum } from '../../../base/arrays';
import { InputError } from '../../../base/errors';
import { clamp, direction, exponential, length3, logarithm } from '../../../base/math';
import { productOf } from '../../../base/numbers';
import { boxDiagonal, byAxis, type Triple } from '../../../geometry/box';
import type { GridValues } from '../../../geometry/field/grid-field';
import { vectorOf } from '../../../geometry/grid/builds';
import { cellCenter, gridBox, placesBy, type Grid } from '../../../geometry/grid/grid';
import type { Domain } from '../../../mechanics/domain';
import type { Workspace } from '../../../mechanics/solver/workspace';
import type { DesignMap } from '../../maps/map';
import { needCells, type Setting } from '../../setting';
import { solidOf } from '../printability';
import type { FrontSettings } from '../specs';
import { Front } from './front';
import { ballReach, latticeLinks } from './links';
import { riseOf, type Speed } from './local-update';

const CELLS_PER_SUBDOMAIN = 6000;
const MOST_SUBDOMAINS = 32;
/** In cells. */
const BAND = 3;
/** A void on the plate would start infinitely late. */
const LEAST_SEED = 1e-6;
const OVERHANGS = [5, 85];

type Fading = Pick<FrontSettings, 'fade' | 'voidSpeed' | 'smoothness'>;

/** The printable density at a delay: a ramp from 1 down to 0, rounded at its foot. */
export function densityAtDelay({ fade, voidSpeed, smoothness }: Fading, delay: number): number {
  const level = smoothness * (1 - (delay * voidSpeed) / fade);
  return (Math.max(level, 0) + logarithm(1 + exponential(-Math.abs(level)))) / smoothness;
}

export function delayOfDensity({ fade, voidSpeed, smoothness }: Fading, density: number): number {
  return (
    (fade / voidSpeed) *
    (1 - density - logarithm(1 - exponential(-smoothness * density)) / smoothness)
  );
}

export function speedOf(build: Triple, overhang: number): Speed {
  if (overhang < OVERHANGS[0] || overhang > OVERHANGS[1])
    throw new InputError(`A front needs an overhang from ${OVERHANGS.join('° to ')}°.`);
  const [size, { sine, cosine }] = [length3(...build), direction(overhang)];
  if (size === 0)
    throw new InputError('Direction has no length. In a plate, it must lie in X and Y.');
  return { build: byAxis((axis) => build[axis] / size), lean: cosine / sine };
}

/** With a rim that no front enters. The longest axis that is not the build's comes last, so that subdomains stand side by side. */
function latticeOf({ counts, dimensions, cell }: Grid, speed: Speed) {
  const rim = ballReach(cell, dimensions, speed);
  const width = (axis: number) => counts[axis] * (1 - Math.abs(speed.build[axis]));
  const strides = [0, 0, 0];
  let count = 1;
  for (const axis of range(dimensions).toSorted((first, second) => width(first) - width(second))) {
    strides[axis] = count;
    count *= counts[axis] + 2 * rim[axis];
  }
  const nodes = placesBy(
    counts,
    byAxis((axis) => strides[axis]),
  ).map((node) => node + sum(range(3), (axis) => rim[axis] * strides[axis]));
  return { strides: strides.slice(0, dimensions), count, nodes };
}

export class DelayFinder {
  readonly front: Front;
  private readonly nodes: Int32Array;
  /** By cell, above the plate. */
  private readonly heights: Float64Array;
  private readonly plate: number;

  constructor(
    { grid, inside }: Omit<Domain, 'kind'>,
    private readonly settings: FrontSettings,
    workspace: Workspace,
    parts = clamp(Math.floor(inside.length / CELLS_PER_SUBDOMAIN), 1, MOST_SUBDOMAINS),
  ) {
    const { build, overhang, sink } = settings;
    const speed = speedOf(
      typeof build === 'string'
        ? vectorOf(build, grid)
        : byAxis((axis) => (axis < grid.dimensions ? build[axis] : 0)),
      overhang,
    );
    const { strides, count, nodes } = latticeOf(grid, speed);
    const levels = Float64Array.from(inside, (_, cell) => riseOf(speed, cellCenter(grid, cell)));
    const lowest = levels.reduce(
      (least, level, cell) => (inside[cell] ? Math.min(least, level) : least),
      Infinity,
    );
    const course = Math.max(
      ...range(3).map((axis) => Math.abs(speed.build[axis]) * grid.cell[axis]),
    );
    this.heights = levels.map((level) => level - lowest);
    this.plate = sink + (1 - 1e-6) * course;
    this.nodes = nodes;
    this.front = new Front(workspace, latticeLinks(strides, grid.cell, speed), count, {
      parts,
      band: BAND * course,
    });
  }

  /** By cell, in mm of height: how much later than its layer the front comes. */
  delays(density: Float64Array): Float64Array {
    const { front, nodes, heights, plate, settings } = this;
    const { voidSpeed } = settings;
    front.times.fill(Infinity);
    for (let cell = 0; cell < nodes.length; cell++) {
      const share = clamp(density[cell], 0, 1);
      if (heights[cell] < plate)
        front.times[nodes[cell]] =
          heights[cell] + delayOfDensity(settings, Math.max(share, LEAST_SEED));
      else front.slowness[nodes[cell]] = 1 / (voidSpeed + (1 - voidSpeed) * share);
    }
    front.propagate();
    return heights.map((height, cell) => front.times[nodes[cell]] - height);
  }

  /** From a gradient by the delays to that by the density. */
  reverse(byDelays: Float64Array, density: Float64Array): Float64Array {
    const [{ front, nodes }, { fade, voidSpeed, smoothness }] = [this, this.settings];
    const gradient = new Float64Array(front.times.length);
    for (let cell = 0; cell < nodes.length; cell++) gradient[nodes[cell]] = byDelays[cell];
    front.reverse(gradient);
    return density.map((share, cell) => {
      const slowness = front.slowness[nodes[cell]];
      if (slowness > 0) return -gradient[nodes[cell]] * (1 - voidSpeed) * slowness * slowness;
      return (
        (-gradient[nodes[cell]] * fade) /
        voidSpeed /
        (1 - exponential(-smoothness * Math.max(share, LEAST_SEED)))
      );
    });
  }
}

export function createFrontFilter(settings: FrontSettings, setting: Setting): DesignMap {
  needCells(setting, 'Front Filter');
  const finder = new DelayFinder(setting.problem, settings, setting.workspace);
  const { fade, voidSpeed, smoothness } = settings;
  let [delays, slopes]: Float64Array[] = [];
  return {
    isDensity: false,
    forward([density]) {
      delays = finder.delays(density);
      slopes = delays.map(
        (delay) =>
          -voidSpeed / fade / (1 + exponential(smoothness * ((delay * voidSpeed) / fade - 1))),
      );
      return delays.map((delay) => densityAtDelay(settings, delay));
    },
    reverse: (gradient, [density]) => [finder.reverse(productOf(gradient, slopes), density)],
    views: () => [{ name: 'delay', values: delays }],
  };
}

/** Of a design that is taken as solid where it is over a half. A void on the plate is no help to it. */
export function delaysOf(
  { grid, values }: GridValues,
  settings: Omit<FrontSettings, 'fade' | 'smoothness'>,
  workspace: Workspace,
): GridValues {
  const solid = solidOf(values);
  const inside = Uint8Array.from(solid);
  if (!inside.includes(1)) throw new InputError('The design has no cell that is over half dense.');
  const finder = new DelayFinder(
    { grid, inside },
    { ...settings, fade: boxDiagonal(gridBox(grid)), smoothness: 100 },
    workspace,
  );
  return {
    grid,
    inside,
    values: finder.delays(solid).map((delay, cell) => (inside[cell] ? Math.max(delay, 0) : 0)),
    name: 'delay',
    unit: 'mm',
  };
}

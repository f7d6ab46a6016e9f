// A scalar field whose level lines follow a direction field, evenly spaced, after Fujimoto and others, "Optimum
// design method for structural configuration and fiber arrangement for fiber-reinforced composites".

import { range } from '../../base/arrays';
import { length2, square } from '../../base/math';
import { partsOf, totalOf } from '../../base/numbers';
import { minimize, type Smooth } from '../../base/quasi-newton';
import { boxSize, byAxis, type Box } from '../../geometry/box';
import type { DirectionSampler } from '../../geometry/field/direction-field';
import { gridSampler } from '../../geometry/field/grid-field';
import {
  cellCenter,
  cellCount,
  gridOver,
  nodeCount,
  nodeCounts,
  nodePlace,
  type Grid,
} from '../../geometry/grid/grid';
import { regionBox, type Region } from '../../geometry/plane/region';
import { RegionIndex } from '../../geometry/plane/region-index';
import { conduction } from '../../mechanics/physics';
import { gaussPoints, Probe } from '../../mechanics/probe';

/** From the middle of the left edge. */
const STARTS = {
  ridge: (_: number, y: number) => Math.abs(y),
  rings: length2,
  columns: (x: number) => x,
  chevrons: (x: number, y: number) => (Math.abs(y) - Math.abs(x)) / Math.SQRT2,
  rows: (_: number, y: number) => y,
};

export const STRIPE_STARTS = ['best', ...(Object.keys(STARTS) as (keyof typeof STARTS)[])] as const;

export interface StripeSettings {
  /** What uneven spacing and a steep field cost, where running across the directions costs 1. */
  readonly evenness: number;
  readonly smoothing: number;
  readonly start: (typeof STRIPE_STARTS)[number];
  /** How many cells the fine grid has along a square of its area. */
  readonly detail: number;
}

const COARSENING = 2.5;
const MOST_STEPS = 600;
/** Of the solid's area. */
const LEAST_GAIN = 2e-8;

export class StripeEnergy {
  /** By Gauss point: 1 in the solid, and its direction. */
  readonly solid: Float64Array;
  private readonly alongX: Float64Array;
  private readonly alongY: Float64Array;
  private readonly probe: Probe;

  constructor(
    readonly grid: Grid,
    contains: (x: number, y: number) => boolean,
    directionAt: DirectionSampler,
    private readonly settings: Pick<StripeSettings, 'evenness' | 'smoothing'>,
  ) {
    const points = gaussPoints(2).flatMap((site) =>
      range(cellCount(grid)).map((cell) =>
        byAxis((axis) => cellCenter(grid, cell)[axis] + site[axis] * grid.cell[axis]),
      ),
    );
    const directions = points.map((point) => directionAt(...point));
    this.solid = Float64Array.from(points, ([x, y]) => Number(contains(x, y)));
    [this.alongX, this.alongY] = [0, 1].map((axis) =>
      Float64Array.from(directions, (along) => along[axis]),
    );
    this.probe = new Probe(grid, conduction(2), gaussPoints(2));
  }

  /** In units of the area of a Gauss point. */
  readonly measure: Smooth = (values) => {
    const {
      solid,
      alongX,
      alongY,
      settings: { evenness, smoothing },
    } = this;
    const slopes = this.probe.read(values);
    const [slopesX, slopesY] = partsOf(slopes, 2);
    let value = 0;
    for (let point = 0; point < solid.length; point++) {
      const x = slopesX[point];
      const y = slopesY[point];
      const crossing = solid[point] * (x * alongX[point] + y * alongY[point]);
      const slack = solid[point] * (1 - x * x - y * y);
      value +=
        (crossing * crossing) / 2 +
        (evenness * slack * slack) / 4 +
        (smoothing * (x * x + y * y)) / 2;
      slopesX[point] = crossing * alongX[point] + (smoothing - evenness * slack) * x;
      slopesY[point] = crossing * alongY[point] + (smoothing - evenness * slack) * y;
    }
    return { value, gradient: this.probe.spread(slopes) };
  };

  relax(start: (x: number, y: number) => number) {
    const { grid } = this;
    const values = new Float64Array(nodeCount(grid)).map((_, node) =>
      start(nodePlace(grid, node)[0], nodePlace(grid, node)[1]),
    );
    return minimize(this.measure, values, {
      steps: MOST_STEPS,
      firstStep: grid.cell[0],
      tolerance: LEAST_GAIN * totalOf(this.solid),
    });
  }

  /** The root mean square of how far the field's slope in the solid is from 1. */
  unevenness(values: Float64Array): number {
    const [slopesX, slopesY] = partsOf(this.probe.read(values), 2);
    return Math.sqrt(
      totalOf(
        this.solid.map(
          (isSolid, point) => isSolid * square(length2(slopesX[point], slopesY[point]) - 1),
        ),
      ) / (totalOf(this.solid) || 1),
    );
  }
}

function nodalSampler(grid: Grid, values: Float64Array): (x: number, y: number) => number {
  const sample = gridSampler({
    grid: {
      ...grid,
      counts: nodeCounts(grid),
      origin: byAxis((axis) => grid.origin[axis] - grid.cell[axis] / 2),
    },
    values,
  });
  return (x, y) => sample(x, y, 0);
}

/** In mm, at the nodes of a grid over the region. It is found on a coarse grid first, and is 0 at the middle of the left edge. */
export function stripeField(
  region: Region,
  z: number,
  directionAt: DirectionSampler,
  settings: StripeSettings,
) {
  const { min, max } = regionBox(region);
  const index = new RegionIndex(region);
  const box: Box = { min: [min[0], min[1], z - 0.5], max: [max[0], max[1], z + 0.5] };
  const cell = Math.sqrt(boxSize(box)[0] * boxSize(box)[1]) / settings.detail;
  const [coarse, fine] = [COARSENING * cell, cell].map(
    (side) =>
      new StripeEnergy(
        gridOver(box, [side, side, 1], 2),
        (x, y) => index.contains(x, y),
        directionAt,
        settings,
      ),
  );

  const [pinX, pinY] = [min[0], (min[1] + max[1]) / 2];
  const tries = (settings.start === 'best' ? Object.values(STARTS) : [STARTS[settings.start]]).map(
    (start) => coarse.relax((x, y) => start(x - pinX, y - pinY)),
  );
  const best = tries.reduce((least, tried) => (tried.value < least.value ? tried : least));
  const { point: values } = fine.relax(nodalSampler(coarse.grid, best.point));
  const atPin = nodalSampler(fine.grid, values)(pinX, pinY);
  return {
    grid: fine.grid,
    values: values.map((value) => value - atPin),
    unevenness: fine.unevenness(values),
  };
}

// A wall of even width whose beads follow the outline, around a core of raster or infill. After Xu and others,
// "Topology Optimization for FDM Parts Considering the Hybrid Deposition Path Pattern".

import { direction } from '../../base/math';
import { partsOf, productOf, repeated } from '../../base/numbers';
import { turnAboutZ, type Material } from '../../mechanics/material';
import { conduction, interpolation } from '../../mechanics/physics';
import { Probe } from '../../mechanics/probe';
import { bodyOf, freeFaces } from '../../mechanics/problem';
import { HelmholtzSmoother } from '../maps/helmholtz';
import type { DesignMap } from '../maps/map';
import { createSchedule, type Schedule } from '../schedule';
import { needCells, needPlate, type Setting } from '../setting';
import { mapDesign, type Design } from '../study';
import type { FiberStep } from './specs';

/** A step that is smoothed with a radius is steeper than half its peak over 1 / this of that radius. */
export const RADIUS_PER_WIDTH = 2.5;
/** Of the slope, per mm: its square where it counts as none. */
const LEVEL = 1e-12;

export interface WallSettings {
  readonly wall: number;
  readonly radius: number;
  readonly sharpness: Schedule;
  readonly wallSharpness: Schedule;
  readonly core?: Material;
  readonly angle: number;
}

export function wallAndCore(
  source: Design,
  { wall: width, radius, sharpness, wallSharpness, ...rest }: WallSettings,
): Design {
  const [threshold, wallRadius] = [createSchedule([0.5]), RADIUS_PER_WIDTH * width];
  const smooth = mapDesign(
    { is: 'filter', method: 'pde', radius: createSchedule([Math.max(radius, wallRadius)]) },
    source,
  );
  const core = mapDesign({ is: 'projection', sharpness, threshold }, smooth);
  const slope = mapDesign({ is: 'edge-slope', radius: wallRadius }, core);
  const wall = mapDesign(
    { is: 'projection', sharpness: wallSharpness, threshold },
    mapDesign({ is: 'slope-size', scale: wallRadius / Math.sqrt(3) }, slope),
  );
  return mapDesign(
    { is: 'wall-and-core', ...rest },
    core,
    wall,
    mapDesign({ is: 'tangents' }, slope),
  );
}

export function coreOf({ core, angle }: FiberStep<'wall-and-core'>, usual: Material): Material {
  return turnAboutZ(core ?? usual, angle);
}

/** The gradient of a smoothed density. That is 0 on the free skin, so a whole wall forms inside it. */
export function createEdgeSlope({ radius }: FiberStep<'edge-slope'>, setting: Setting): DesignMap {
  needPlate(setting, 'Wall and Core');
  needCells(setting, 'Wall and Core');
  const [{ problem }, body] = [setting, bodyOf(setting.problem)];
  const smoother = new HelmholtzSmoother(
    { ...setting, problem: { ...problem, inside: body } },
    createSchedule([radius]),
    Uint32Array.from(new Set(freeFaces(problem).flatMap(({ nodes }) => nodes))),
  );
  const values = new Probe(problem.grid, interpolation());
  const slopes = new Probe(problem.grid, conduction(2));
  const mask = repeated(body, 2);
  smoother.setRadius(radius);
  return {
    isDensity: false,
    forward: async ([density], moment) =>
      productOf(slopes.read(await smoother.solve(values.spread(density), moment)), mask),
    reverse: async (gradient, _, moment) => [
      values.read(await smoother.solve(slopes.spread(productOf(gradient, mask)), moment)),
    ],
  };
}

/** Up to 1, which is the peak at a step. */
export function createSlopeSize({ scale }: FiberStep<'slope-size'>): DesignMap {
  let sizes: Float64Array = new Float64Array(0);
  return {
    forward([slopes]) {
      const [alongX, alongY] = partsOf(slopes, 2);
      sizes = alongX.map((x, cell) => Math.sqrt(x * x + alongY[cell] * alongY[cell] + LEVEL));
      return sizes.map((size) => Math.min(scale * size, 1));
    },
    reverse: (gradient, [slopes]) => [
      productOf(
        slopes,
        repeated(
          sizes.map((size, cell) => (scale * size < 1 ? (scale * gradient[cell]) / size : 0)),
          2,
        ),
      ),
    ],
  };
}

/** The moments of the direction square to a slope, or of X where there is none. */
export function createTangents(): DesignMap {
  let [moments, squares]: Float64Array[] = [];
  return {
    forward([slopes]) {
      const [alongX, alongY] = partsOf(slopes, 2);
      const { length } = (squares = alongX.map(
        (x, cell) => x * x + alongY[cell] * alongY[cell] + LEVEL,
      ));
      moments = new Float64Array(3 * length);
      for (let cell = 0; cell < length; cell++) {
        moments[length + cell] = (alongX[cell] * alongX[cell]) / squares[cell];
        moments[cell] = 1 - moments[length + cell];
        moments[2 * length + cell] = (-alongX[cell] * alongY[cell]) / squares[cell];
      }
      return moments;
    },
    reverse(gradient, [slopes]) {
      const [{ length }, bySlopes] = [squares, new Float64Array(slopes.length)];
      for (let cell = 0; cell < length; cell++) {
        const [x, y] = [slopes[cell], slopes[length + cell]];
        const byUpright = gradient[length + cell] - gradient[cell];
        const byBetween = gradient[2 * length + cell];
        const shrink =
          2 * (byUpright * moments[length + cell] + byBetween * moments[2 * length + cell]);
        bySlopes[cell] = (2 * x * byUpright - y * byBetween - x * shrink) / squares[cell];
        bySlopes[length + cell] = (-x * byBetween - y * shrink) / squares[cell];
      }
      return [bySlopes];
    },
  };
}

/** Gives the mass, as a share of the wall's. */
export function withWallAndCore(
  spec: FiberStep<'wall-and-core'>,
  { problem: { material, inside } }: Setting,
): DesignMap {
  const weight = coreOf(spec, material).density / material.density;
  const { cosine, sine } = direction(spec.angle);
  const raster = [cosine * cosine, sine * sine, cosine * sine];
  return {
    isDensity: false,
    forward: ([core, wall]) =>
      core.map((share, cell) => inside[cell] * (weight * share * (1 - wall[cell]) + wall[cell])),
    reverse: (gradient, [core, wall]) => [
      gradient.map((slope, cell) => inside[cell] * slope * weight * (1 - wall[cell])),
      gradient.map((slope, cell) => inside[cell] * slope * (1 - weight * core[cell])),
    ],
    fibers: ([, wall, moments]) =>
      moments.map((moment, at) =>
        wall[at % wall.length] < 0.5 ? raster[Math.floor(at / wall.length)] : moment,
      ),
    views: ([core, wall]) => [
      { name: 'core', values: core.map((share, cell) => share * (1 - wall[cell])) },
      { name: 'wall', values: wall },
      { name: 'outline', values: core.map((share, cell) => share + wall[cell] * (1 - share)) },
    ],
  };
}

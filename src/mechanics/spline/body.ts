// A problem on a patch, with its supports, loads and zones on the control points.

import { range, sum } from '../../base/arrays';
import { InputError } from '../../base/errors';
import type { Triple } from '../../geometry/box';
import { vertexAt } from '../../geometry/mesh/mesh';
import { anchorsOf, PatchCursor } from '../../geometry/nurbs/patch';
import {
  conditionsOf,
  describeCondition,
  describePlace,
  type Condition,
  type ConditionOf,
  type Place,
} from '../conditions';
import type { SplineShape } from '../domain';
import { distanceFrom } from '../placing';
import type { Problem } from '../problem';
import type { Workspace } from '../solver/workspace';
import { spacingsOf } from './domain';
import { Integrator } from './integrator';
import { spaceOf, type SplineSpace } from './space';

/** In spacings of the control points: rounding, and how far a place may be from the nearest and still mean it. */
const SLACK = 1e-6;
const FARTHEST_SNAP = 1.5;

function checkConditions(conditions: readonly Condition[]): void {
  const odd = conditions.find((condition) =>
    condition.is === 'support'
      ? condition.move.some(Boolean)
      : !['force', 'zone'].includes(condition.is),
  );
  if (odd)
    throw new InputError(
      `A spline domain takes forces, zones and supports that stay put, but not the ${describeCondition(odd)}. Leave that out, or use cells.`,
    );
}

export class SplineBody {
  readonly space: SplineSpace;
  readonly integrator: Integrator;
  readonly anchors: ReturnType<typeof anchorsOf>;
  readonly spacings: Triple;
  /** By control point, the integral of its function. */
  readonly volumes: Float64Array;
  private readonly conditions: readonly Condition[];

  constructor(
    readonly problem: Problem,
    readonly shape: SplineShape,
    workspace: Workspace,
  ) {
    this.conditions = problem.conditions.map(({ condition }) => condition);
    checkConditions(this.conditions);
    this.space = spaceOf(shape);
    this.anchors = anchorsOf(shape.patch);
    this.spacings = spacingsOf(shape.patch, this.anchors.positions);
    this.integrator = new Integrator(workspace, this.space);
    this.volumes = this.integrator.spread(this.space.volumes);
  }

  /** By control point, how far its anchor is from a place. */
  distancesFrom(place: Place): Float64Array {
    const distanceTo = distanceFrom(this.problem.grid, place);
    return this.volumes.map((_, point) =>
      Math.max(distanceTo(vertexAt(this.anchors.positions, point)), 0),
    );
  }

  /** Those in a place, or within `reach` of it; or else the nearest. */
  pointsAt(place: Place, reach = 0): number[] {
    const distances = this.distancesFrom(place);
    const spacing = Math.max(...this.spacings.slice(0, this.space.dimensions));
    const nearest = distances.reduce((least, distance) => Math.min(least, distance));
    if (nearest > FARTHEST_SNAP * spacing)
      throw new InputError(
        `The place ${describePlace(place)} is off the patch. Move it onto the part, or make it larger.`,
      );
    return range(distances.length).filter(
      (point) => distances[point] <= Math.max(nearest, reach) + SLACK * spacing,
    );
  }

  unknownsAt(place: Place, axes = range(3)): number[] {
    const [points, { dimensions, controlCount }] = [this.pointsAt(place), this.space];
    return axes.flatMap((axis) =>
      axis < dimensions ? points.map((point) => axis * controlCount + point) : [],
    );
  }

  get held(): Uint32Array {
    return Uint32Array.from(
      conditionsOf(this.conditions, 'support').flatMap(({ place, axes }) =>
        this.unknownsAt(place, [...axes]),
      ),
    );
  }

  /** A zone overrides any pad, and any earlier zone. */
  get kept(): Problem['kept'] {
    const densities = new Map([
      ...conditionsOf(this.conditions, 'support', 'force').flatMap(({ place }) =>
        place.pad ? this.pointsAt(place, place.pad).map((point) => [point, 1] as const) : [],
      ),
      ...conditionsOf(this.conditions, 'zone').flatMap(({ place, density }) =>
        this.pointsAt(place).map((point) => [point, density] as const),
      ),
    ]);
    return {
      cells: Uint32Array.from(densities.keys()),
      densities: Float64Array.from(densities.values()),
    };
  }

  loadsOf(name: string): Float64Array {
    const { dimensions, controlCount } = this.space;
    const loads = new Float64Array(dimensions * controlCount);
    for (const load of conditionsOf(this.conditions, 'force').filter(
      ({ loadCase }) => loadCase === name || loadCase === '',
    ))
      for (const [point, share] of this.sharesOf(load))
        for (const axis of range(dimensions))
          loads[axis * controlCount + point] += share * load.force[axis];
    return loads;
  }

  /** A force on a point goes by the functions' values there, and any other by their integrals. */
  private sharesOf({ place }: ConditionOf<'force'>): (readonly [point: number, share: number])[] {
    const points = this.pointsAt(place);
    if (place.within || place.size.slice(0, this.space.dimensions).some(Boolean)) {
      const whole = sum(points, (point) => this.volumes[point]);
      return points.map((point) => [point, this.volumes[point] / whole]);
    }
    const cursor = new PatchCursor(this.shape.patch);
    cursor.seek(place.at, Float64Array.from(vertexAt(this.anchors.parameters, points[0])));
    return [...cursor.offsets].map((offset, local) => [
      cursor.first + offset,
      cursor.values[local],
    ]);
  }
}

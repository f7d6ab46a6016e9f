// Supports and loads as numbers on the nodes of a grid.

import { range, sum } from '../base/arrays';
import { InputError } from '../base/errors';
import { quote } from '../base/wording';
import { byAxis, type Triple } from '../geometry/box';
import { conditionsOf, describeCondition, type Condition, type ConditionOf } from './conditions';
import { cellsAt, type Placer } from './placing';

/** Field `f` of node `n` is unknown `n × fields + f`. */
export interface NodalValues {
  readonly unknowns: Uint32Array;
  readonly values: Float64Array;
}

export interface LoadCase extends NodalValues {
  readonly name: string;
  /** In m/s². */
  readonly gravity: Triple;
}

export interface Loading {
  readonly held: NodalValues;
  readonly cases: readonly LoadCase[];
}

/** The nodes that each condition acts on. */
export type Footprints = ReadonlyMap<Condition, readonly number[]>;

type Entry = readonly [unknown: number, value: number];
type Load = ConditionOf<'force' | 'pressure' | 'heat'>;

export function findFootprints(placer: Placer, conditions: readonly Condition[]): Footprints {
  const placed = conditionsOf(conditions, 'support', 'force', 'pressure', 'temperature', 'heat');
  return new Map(
    placed.map((condition) => {
      const nodes = placer.nodesAt(condition.place);
      if (nodes.length > 0) return [condition, nodes];
      throw new InputError(
        `The ${describeCondition(condition)} is on empty space. Move it onto the part, or make it larger.`,
      );
    }),
  );
}

function nodalValues(values: ReadonlyMap<number, number>): NodalValues {
  return { unknowns: Uint32Array.from(values.keys()), values: Float64Array.from(values.values()) };
}

/** What share of a whole each node takes: by the area of the skin that it is on, or the volume around it, or else evenly. */
function sharesOf(
  load: ConditionOf<'force' | 'heat'>,
  nodes: readonly number[],
  placer: Placer,
): Entry[] {
  const { firstNodes, steps } = placer.corners;
  const cells =
    load.is === 'heat' ? cellsAt(placer.grid, load.place).filter((cell) => placer.body[cell]) : [];
  if (cells.length > 0)
    return cells.flatMap((cell) =>
      [...steps].map((step): Entry => [firstNodes[cell] + step, 1 / (cells.length * steps.length)]),
    );

  const faces = load.is === 'force' && load.isEven ? [] : placer.facesAmong(nodes);
  const whole = sum(faces, ({ area }) => area);
  if (faces.length === 0) return nodes.map((node) => [node, 1 / nodes.length]);
  return faces.flatMap((face) =>
    face.nodes.map((node): Entry => [node, face.area / (whole * face.nodes.length)]),
  );
}

function entriesOf(load: Load, nodes: readonly number[], placer: Placer): Entry[] {
  const { dimensions } = placer.grid;
  if (load.is === 'heat')
    return sharesOf(load, nodes, placer).map(([node, share]) => [node, share * load.power]);
  if (load.is === 'force')
    return sharesOf(load, nodes, placer).flatMap(([node, share]) =>
      range(dimensions).map((axis): Entry => [node * dimensions + axis, share * load.force[axis]]),
    );

  const faces = placer.facesAmong(nodes);
  if (faces.length === 0)
    throw new InputError(
      `The ${describeCondition(load)} covers no whole face of a cell. Make it larger.`,
    );
  return faces.flatMap(({ nodes: corners, side, area }) =>
    corners.map((node): Entry => [
      node * dimensions + (side >> 1),
      ((side & 1 ? -area : area) * load.pressure) / corners.length,
    ]),
  );
}

function casesOf(
  loads: readonly (Load | ConditionOf<'gravity'>)[],
  footprints: Footprints,
  placer: Placer,
): LoadCase[] {
  const named = [...new Set(loads.map(({ loadCase }) => loadCase).filter(Boolean))];
  return (named.length > 0 ? named : ['']).map((name) => {
    const own = loads.filter(({ loadCase }) => loadCase === name || loadCase === '');
    const totals = new Map<number, number>();
    for (const load of conditionsOf(own, 'force', 'pressure', 'heat'))
      for (const [unknown, value] of entriesOf(load, footprints.get(load) ?? [], placer))
        totals.set(unknown, value + (totals.get(unknown) ?? 0));
    const gravity = byAxis((axis) =>
      sum(conditionsOf(own, 'gravity'), ({ acceleration }) => acceleration[axis]),
    );
    return { name, gravity, ...nodalValues(totals) };
  });
}

function checkedLoading(
  held: ReadonlyMap<number, number>,
  cases: readonly LoadCase[],
  remedy: string,
): Loading {
  const isDriven = [...held.values()].some(Boolean);
  const idle = cases.find(
    ({ unknowns, values, gravity }) =>
      !gravity.some(Boolean) &&
      unknowns.every((unknown, index) => values[index] === 0 || held.has(unknown)),
  );
  if (!idle || isDriven) return { held: nodalValues(held), cases };
  const subject = idle.name ? `The case ${quote(idle.name)}` : 'The problem';
  throw new InputError(
    idle.values.some(Boolean)
      ? `${subject} has loads only where the part is held. Move them apart from the supports.`
      : `${subject} has no load. ${remedy}`,
  );
}

function checkInPlane(loads: readonly Condition[]): void {
  const across = loads.find(
    (load) =>
      (load.is === 'force' && load.force[2] !== 0) ||
      (load.is === 'gravity' && load.acceleration[2] !== 0),
  );
  if (across)
    throw new InputError(
      `The ${describeCondition(across)} has a part along Z, but the domain is flat. Keep it to X and Y, or use a solid domain.`,
    );
}

/** Nothing, if no condition is about forces. */
export function elasticLoading(
  conditions: readonly Condition[],
  footprints: Footprints,
  placer: Placer,
): Loading | undefined {
  const [supports, loads] = [
    conditionsOf(conditions, 'support'),
    conditionsOf(conditions, 'force', 'pressure', 'gravity'),
  ];
  if (supports.length + loads.length === 0) return undefined;
  if (supports.length === 0)
    throw new InputError(
      'The part has no supports, so the loads would carry it off. Add a Support.',
    );
  const { dimensions } = placer.grid;
  if (dimensions === 2) checkInPlane(loads);

  const held = new Map<number, number>();
  for (const support of supports) {
    for (const node of footprints.get(support) ?? [])
      for (const axis of support.axes)
        if (axis < dimensions) held.set(node * dimensions + axis, support.move[axis]);
  }
  return checkedLoading(
    held,
    casesOf(loads, footprints, placer),
    'Add a Force, a Pressure or Gravity.',
  );
}

/** Nothing, if no condition is about heat. */
export function thermalLoading(
  conditions: readonly Condition[],
  footprints: Footprints,
  placer: Placer,
): Loading | undefined {
  const [sinks, sources] = [
    conditionsOf(conditions, 'temperature'),
    conditionsOf(conditions, 'heat'),
  ];
  if (sinks.length + sources.length === 0) return undefined;
  if (sinks.length === 0)
    throw new InputError('The heat has nowhere to go. Add a Fixed Temperature.');
  const held = new Map(
    sinks.flatMap((sink) =>
      (footprints.get(sink) ?? []).map((node): Entry => [node, sink.temperature]),
    ),
  );
  return checkedLoading(held, casesOf(sources, footprints, placer), 'Add a Heat Source.');
}

// The way up that makes the undercuts of a finished design, or of a mesh, least.

import { range, sum } from '../../base/arrays';
import { length3 } from '../../base/math';
import { partsOf } from '../../base/numbers';
import { minimize } from '../../base/quasi-newton';
import { byAxis, type Triple } from '../../geometry/box';
import { meshDistanceField, samplerOf } from '../../geometry/field/field';
import { DENSITY, type GridValues } from '../../geometry/field/grid-field';
import { cellCenter, cellCount, gridOver, type Grid } from '../../geometry/grid/grid';
import { buildOfPose, poseOfBuild, posesBy, type Landscape } from '../../geometry/landscape';
import { meshBox, type Mesh } from '../../geometry/mesh/mesh';
import { CENTER } from '../../mechanics/probe';
import type { Workspace } from '../../mechanics/solver/workspace';
import { headingAt } from './heading';
import { borderOverhangOf, smoothStep, type Gate } from './measures';
import { borderFaces } from './meters';
import { Slopes, type BorderFace } from './slopes';

/** Normals that round to the same of so many steps are one facet. */
const FACET_STEPS = { 2: 200, 3: 16 };
/** In cells: the margin about a mesh. Its edge is blurred over about as many. */
const MARGIN = 3;

/** A density that falls smoothly across the surface, since steps would favor the axes. */
export function blurredMesh(mesh: Mesh, cell: number): GridValues {
  const { min, max } = meshBox(mesh);
  const grid = gridOver(
    {
      min: byAxis((axis) => min[axis] - MARGIN * cell),
      max: byAxis((axis) => max[axis] + MARGIN * cell),
    },
    [cell, cell, cell],
    3,
  );
  const distanceAt = samplerOf(meshDistanceField(mesh));
  const values = new Float64Array(cellCount(grid)).map((_, number) =>
    smoothStep(-distanceAt(...cellCenter(grid, number)) / cell, 1),
  );
  return { grid, values, inside: new Uint8Array(values.length).fill(1), name: DENSITY, unit: '' };
}

/** Pieces of surface that face alike are joined, which leaves few enough to try in every direction. */
function facetsOf(
  pieces: Iterable<Pick<BorderFace, 'area' | 'inward'>>,
  { dimensions }: Grid,
): BorderFace[] {
  const facets = new Map<number, number[]>();
  for (const { area, inward } of pieces) {
    const key = inward.reduce(
      (total, part) => 512 * total + Math.round(FACET_STEPS[dimensions] * part),
      0,
    );
    const [sums, size] = [facets.get(key) ?? [0, 0, 0, 0, 0, 0], length3(...area)];
    facets.set(
      key,
      sums.map((total, part) => total + (part < 3 ? area[part] : size * inward[part - 3])),
    );
  }
  return [...facets.values()].map(([x, y, z, ...way]) => ({
    cell: 0,
    area: [x, y, z],
    inward: byAxis((axis) => way[axis] / (length3(way[0], way[1], way[2]) || 1)),
  }));
}

function* innerPieces(design: GridValues) {
  const slopes = new Slopes(design, false);
  const axes = partsOf(slopes.read(design.values), design.grid.dimensions);
  for (let point = 0; point < slopes.weights.length; point++) {
    const area = byAxis((axis) => (axes[axis]?.[point] ?? 0) * slopes.weights[point]);
    const size = length3(...area);
    if (size > 1e-6 * slopes.weights[point])
      yield { area, inward: byAxis((axis) => area[axis] / size) };
  }
}

export interface OrientSettings extends Omit<Gate, 'length'> {
  readonly starts: readonly Triple[];
  /** That of the border, against 1 for the rest. */
  readonly borderWeight: number;
  readonly step: number;
}

/** Goes downhill from each start. Each measure counts as a share of what it is at the first. */
export function orientDesign(design: GridValues, settings: OrientSettings, workspace: Workspace) {
  const { grid, values } = design;
  const border = borderFaces(design, { workspace, sites: CENTER }).map((face) => ({
    ...face,
    area: byAxis((axis) => face.area[axis] * values[face.cell]),
  }));
  const surfaces = [facetsOf(innerPieces(design), grid), facetsOf(border, grid)];
  const solid = Float64Array.of(1);
  const measuresAt = (build: Triple) =>
    surfaces.map((facets) => borderOverhangOf(facets, solid, build, settings));
  const floor = 1e-3 * sum(surfaces.flat(), ({ area }) => length3(...area)) || 1;
  const weights = measuresAt(headingAt(grid, settings.starts[0], [0, 0]).build).map(
    ({ value }, kind) => (kind === 0 ? 1 : settings.borderWeight) / Math.max(value, floor),
  );
  const totalAt = (build: Triple) => {
    const measures = measuresAt(build);
    const weighed = (valueOf: (measure: (typeof measures)[number]) => number) =>
      sum(range(2), (kind) => weights[kind] * valueOf(measures[kind]));
    return {
      build,
      measures,
      value: weighed(({ value }) => value),
      byBuild: byAxis((axis) => weighed(({ byBuild }) => byBuild[axis])),
    };
  };

  const ends = (settings.starts.length > 0 ? settings.starts : [undefined]).map((start) => {
    const smooth = (angles: Float64Array) => {
      const { build, reverse } = headingAt(grid, start, angles);
      const { value, byBuild } = totalAt(build);
      return { value, gradient: reverse(byBuild) };
    };
    const { point } = minimize(smooth, new Float64Array(grid.dimensions - 1), {
      steps: 100,
      firstStep: 0.02,
      tolerance: 1e-9,
    });
    return totalAt(headingAt(grid, start, point).build);
  });
  const best = ends.reduce((least, end) => (end.value < least.value ? end : least));

  const { poses, ...axes } = posesBy(settings.step, true);
  const swept = poses.map((pose) => totalAt(buildOfPose(pose)));
  const term = (name: string, valueOf: (total: (typeof swept)[number]) => number) => ({
    name,
    values: Float64Array.from(swept, valueOf),
  });
  const landscape: Landscape = {
    kind: 'landscape',
    ...axes,
    terms: [
      term('both, weighted', ({ value }) => value),
      term('inner overhang', ({ measures }) => measures[0].value),
      term('border overhang', ({ measures }) => measures[1].value),
    ],
    best: poseOfBuild(best.build),
    worst: poseOfBuild(
      swept.reduce((most, total) => (total.value > most.value ? total : most)).build,
    ),
  };
  return {
    build: best.build,
    undercut: best.measures[0].value,
    border: best.measures[1].value,
    landscape,
  };
}

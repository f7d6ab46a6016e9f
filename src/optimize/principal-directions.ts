// The way that a solved part's stresses run.

import { concatenate } from '../base/arrays';
import { greatestOf, partsOf, scaled } from '../base/numbers';
import { directionsOnCells } from '../geometry/field/direction-field';
import { DENSITY } from '../geometry/field/grid-field';
import { directionsOf, PrincipalAxes, VOIGT } from '../geometry/grid/tensors';
import { axisChooser, type AXIS_RULES } from '../mechanics/fiber-axes';
import { PARTS_IN_PLANE } from '../mechanics/material';
import { CENTER } from '../mechanics/probe';
import type { Problem } from '../mechanics/problem';
import { fieldOn, stressesIn } from '../mechanics/results';
import type { Solved } from '../mechanics/solve-part';
import type { Workspace } from '../mechanics/solver/workspace';
import { Cone } from './maps/cone';

export interface PrincipalSettings {
  readonly rule: (typeof AXIS_RULES)[number];
  /** Takes the best direction that lies in a layer, which is not the shadow of the best in space. */
  readonly inLayers: boolean;
  readonly radius: number;
}

/** Each load case, and each cell within the radius, counts by the square of its stress. */
export function principalDirections(
  problem: Problem,
  solved: Solved,
  { rule, inLayers, radius }: PrincipalSettings,
  workspace: Workspace,
) {
  const [{ grid, material }, { body, density }] = [problem, solved];
  const dimensions = inLayers ? 2 : grid.dimensions;
  const principal = new PrincipalAxes(dimensions);
  const choose = axisChooser(rule, material);
  const pairs = VOIGT[dimensions];
  const [moments, along] = [
    new Float64Array(pairs.length * body.length),
    new Float64Array(body.length),
  ];
  for (const whole of stressesIn(problem, solved)) {
    const stresses =
      dimensions === grid.dimensions
        ? whole
        : concatenate(
            Float64Array,
            PARTS_IN_PLANE.map((part) => partsOf(whole, 6)[part]),
          );
    for (let cell = 0; cell < body.length; cell++) {
      if (!body[cell]) continue;
      const number = choose(principal.find(stresses, cell));
      const [value, axis] = [principal.value(number), principal.axis(number)];
      pairs.forEach(
        ([row, column], part) =>
          (moments[part * body.length + cell] += value * value * axis[row] * axis[column]),
      );
      if (Math.abs(value) > Math.abs(along[cell])) along[cell] = value;
    }
  }

  const cone = Cone.of({ problem, workspace, sites: CENTER }, radius);
  const smooth = partsOf(scaled(moments, 1 / (greatestOf(moments) || 1)), pairs.length).map(
    (part) => cone.sum(part),
  );
  return {
    direction: directionsOnCells(
      { grid, inside: body, values: density, name: DENSITY, unit: '' },
      directionsOf(concatenate(Float64Array, smooth), dimensions),
    ),
    stress: fieldOn(grid, body, along, 'stress along the direction', 'MPa'),
  };
}

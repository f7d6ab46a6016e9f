// Fibers that turn, a little in each iteration, toward the principal stress along which they store least energy.
// After Safonov, "3D topology optimization of continuous fiber-reinforced structures via natural evolution method".

import { concatenate } from '../../base/arrays';
import { direction } from '../../base/math';
import { partsOf, repeated } from '../../base/numbers';
import { directionsOnGrid } from '../../geometry/field/direction-field';
import { momentsOf, PrincipalAxes, VOIGT } from '../../geometry/grid/tensors';
import { vertexAt } from '../../geometry/mesh/mesh';
import { axisChooser, nearestAlong, turnAtMost } from '../../mechanics/fiber-axes';
import { suitsPrincipalAxes } from '../../mechanics/fiber-material';
import { Cone } from '../maps/cone';
import type { DesignMap } from '../maps/map';
import { valueAt } from '../schedule';
import type { Setting } from '../setting';
import type { FiberStep } from './specs';

export function createSteering(
  { turn, radius, start }: FiberStep<'steering'>,
  setting: Setting,
): DesignMap {
  const {
    problem: { grid, inside, material },
    sites,
  } = setting;
  if (!suitsPrincipalAxes(material))
    setting.warn(
      'This material is so stiff in shear that its fibers would do better off the principal stresses. Use Fiber Angle.',
    );
  const directions = repeated(
    start ? directionsOnGrid(start, grid) : repeated([1, 0, 0], inside.length),
    sites.length,
  );
  const principal = new PrincipalAxes(grid.dimensions);
  const choose = axisChooser('stiffest', material);
  const cone = radius > 0 ? Cone.of(setting, radius) : undefined;
  return {
    isDensity: false,
    forward: () => momentsOf(directions, grid.dimensions),
    reverse: () => [],
    follow(given, { iteration }) {
      const stresses = cone
        ? concatenate(
            Float64Array,
            partsOf(given, VOIGT[grid.dimensions].length).map((part) => cone.sum(part)),
          )
        : given;
      const most = direction(valueAt(turn, iteration));
      for (let site = 0; 3 * site < directions.length; site++) {
        if (!inside[site % inside.length]) continue;
        const now = vertexAt(directions, site);
        directions.set(
          turnAtMost(
            now,
            nearestAlong(principal, choose(principal.find(stresses, site)), now),
            most,
          ),
          3 * site,
        );
      }
    },
  };
}

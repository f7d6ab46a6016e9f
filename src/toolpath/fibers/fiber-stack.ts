// All the layers of paths along a direction field.

import { sum } from '../../base/arrays';
import { InputError } from '../../base/errors';
import { formatNumber } from '../../base/wording';
import { boxesMeet } from '../../geometry/box';
import { isFlat } from '../../geometry/field/direction-field';
import { gridBox } from '../../geometry/grid/grid';
import { layersBox, type Layers } from '../../geometry/layers/layers';
import { isSameRegion } from '../../geometry/plane/region';
import { numberLayers, type NumberedLayer } from '../fill/fill';
import { movedToHeight, pathsAt } from '../moves';
import type { FiberLayer, FiberSettings } from './fiber-layer';

/** In degrees. Fibers that are this far from their direction have lost about half of their stiffness. */
const STEEPEST = 20;

function checkOverlap(layers: Layers, { direction }: FiberSettings): void {
  if (direction.is !== 'grid') return;
  const box = layersBox(layers);
  const { min, max } = gridBox(direction.grid);
  const [bottom, top] = isFlat(direction) ? [box.min[2], box.max[2]] : [min[2], max[2]];
  if (!boxesMeet(box, { min: [min[0], min[1], bottom], max: [max[0], max[1], top] }))
    throw new InputError(
      'The directions lie elsewhere than the layers. Take both from Slice Design, or from the same placed mesh.',
    );
}

/** `planAll` plans some layers. Where the layers of a plate repeat, it gets only the first of them. */
export async function planStack(
  stack: Layers,
  settings: FiberSettings,
  planAll: (layers: NumberedLayer[]) => Promise<FiberLayer[]>,
) {
  checkOverlap(stack, settings);
  const layers = numberLayers(stack);
  const period = [1, 2, 4].find((count) => (count * settings.turn) % 180 === 0) ?? Infinity;
  const priority = 'priority' in settings.method ? settings.method.priority : undefined;
  const mayRepeat = isFlat(settings.direction) && (!priority || priority.is === 'grid');
  const models: NumberedLayer[] = [];
  for (const [index, layer] of layers.entries()) {
    const earlier = models[index - period] as NumberedLayer | undefined;
    models.push(
      mayRepeat && earlier && isSameRegion(earlier.region, layer.region) ? earlier : layer,
    );
  }
  const distinct = [...new Set(models)];
  const planned = await planAll(distinct);
  const all = models.map((model) => planned[distinct.indexOf(model)]);

  const [count, length] = [sum(all, (layer) => layer.count), sum(all, (layer) => layer.length)];
  if (count === 0)
    throw new InputError('No path fits. Lower Shortest or Bend Radius, or make the part larger.');
  const steepness = sum(all, (layer) => layer.deviationInSpace - layer.deviation) / length;
  return {
    paths: pathsAt(
      layers,
      all.map(({ moves }, index) => movedToHeight(moves, layers[index].z)),
    ),
    count,
    meanLength: length / count,
    coverage: (100 * length * settings.bead.width) / sum(all, ({ area }) => area),
    deviation: sum(all, (layer) => layer.deviation) / length,
    groups: all.reduce((most, { groups }) => Math.max(most, groups), 0),
    unevenness: (100 * sum(all, (layer) => layer.unevenness * layer.length)) / length,
    warning:
      steepness > STEEPEST
        ? `The directions stand ${formatNumber(steepness, 0)}° out of the layers on average, where flat paths cannot follow. Print the part another way up.`
        : undefined,
  };
}

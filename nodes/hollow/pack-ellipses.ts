import { InputError } from '../../src/base/errors';
import { samplerOf } from '../../src/geometry/field/field';
import { depthIn } from '../../src/geometry/mesh/footprint';
import { subtract } from '../../src/geometry/plane/clipper';
import { ellipseRing } from '../../src/geometry/plane/discs';
import {
  isEmptyRegion,
  regionArea,
  regionBox,
  regionFromRings,
} from '../../src/geometry/plane/region';
import { defineNode, port } from '../../src/graph/authoring';
import { describeShortfall, packHollows, type Hollow } from '../../src/interior/spheroids/pack';
import { packInputs, saved } from '../hollow-ports';

export default defineNode({
  id: 'hollow.ellipses',
  title: 'Pack Ellipses',
  help: 'Cuts elliptic holes in a region, largest first. Extruded and stood up on Y, upright ones need no support.',
  keywords: ['holes', 'lighten', 'perforate', 'elliptic cylinders'],
  inputs: {
    region: port.region({ help: 'Seen from the side: Y is up.' }),
    angle: port.field({
      unit: '°',
      default: 0,
      slider: [-90, 90],
      help: 'Turns each from upright, by its value at the center.',
    }),
    ...packInputs,
  },
  outputs: { region: port.region({ help: 'What is left.' }), saved },
  async run({ region, angle, ...settings }, { progress, warn }) {
    if (isEmptyRegion(region)) throw new InputError('The region is empty.');
    const space = {
      box: regionBox(region),
      size: regionArea(region),
      depth: depthIn(region),
      turn: samplerOf(angle),
    };
    const hollows: Hollow[] = [];
    for (const hollow of packHollows(space, settings))
      await progress(hollows.push(hollow) / settings.count);

    warn(describeShortfall(hollows, settings));
    const rings = hollows.map(({ x, y, radius, halfHeight, turn }) =>
      ellipseRing(x, y, radius, halfHeight, turn),
    );
    return {
      region: subtract(region, regionFromRings(rings)),
      saved: 1 - (hollows.at(-1)?.density ?? 1),
    };
  },
});

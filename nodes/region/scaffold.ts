import {
  downToBed,
  layersAt,
  layersBetween,
  layersVolume,
  regionsOf,
} from '../../src/geometry/layers/layers';
import { offset, subtract } from '../../src/geometry/plane/clipper';
import type { Region } from '../../src/geometry/plane/region';
import { defineNode, defineTask, port } from '../../src/graph/authoring';
import { uniteDownward } from '../../src/toolpath/support/scaffold';
import { heightWindow } from '../common-ports';

const growTask = defineTask('scaffold.grow', (region: Region, margin: number) =>
  offset(region, margin, 'round'),
);
const cutTask = defineTask('scaffold.cut', ([shadow, part]: Region[]) => subtract(shadow, part));

export default defineNode({
  id: 'region.scaffold',
  title: 'Scaffold',
  help: 'Finds a second material that lies under every overhang and wraps the part, to be dissolved or melted away.',
  keywords: ['support', 'soluble', 'sacrificial', 'rapid freeze', 'rpslice'],
  inputs: {
    layers: port.layers({ help: "The part's sections." }),
    margin: port.number({
      unit: 'mm',
      default: 5,
      min: 0,
      max: 1000,
      slider: [0, 10],
      help: 'How far it reaches out past the part.',
    }),
    ...heightWindow,
  },
  outputs: {
    layers: port.layers({ help: "The scaffold's sections." }),
    volume: port.number({ unit: 'mm³', help: 'Of the scaffold.' }),
  },
  async run({ layers: part, margin, from, to }, { map, progress }) {
    const stack = downToBed(part);
    const shadows = await uniteDownward(await map(growTask, regionsOf(stack), margin), progress);
    const rows = stack.layers.map(({ region }, level) => [shadows[level], region]);
    const layers = layersBetween(
      layersAt(stack.layers, await map(cutTask, rows, undefined)),
      from,
      to,
    );
    return { layers, volume: layersVolume(layers) };
  },
});

import { layersAt } from '../../src/geometry/layers/layers';
import { defineNode, defineTask, port } from '../../src/graph/authoring';
import {
  describeReach,
  hollowLayer,
  withHeightsBelow,
} from '../../src/interior/spheroids/sections';
import { spheroidsIn } from '../../src/interior/spheroids/spheroid';
import { pathsAt } from '../../src/toolpath/moves';
import { lineWidth } from '../common-ports';
import { spheroids } from '../hollow-ports';

const layerTask = defineTask('spheroids.layer', hollowLayer);

export default defineNode({
  id: 'hollow.slice-spheroids',
  title: 'Slice Spheroids',
  help: 'Takes spheroids out of layers as exact circles, and shuts the top of each with a straight bridge.',
  keywords: ['discs', 'caps', 'hollows'],
  light: true,
  inputs: { layers: port.layers({ help: 'The slices of the solid part.' }), spheroids, lineWidth },
  outputs: {
    outline: port.layers({ help: 'The hollowed layers.' }),
    rest: port.layers({ help: 'Those less the bridges, for Arc Contour Fill.' }),
    bridges: port.paths({ help: 'Straight strokes across each cap.' }),
  },
  async run({ layers: { layers }, spheroids: table, lineWidth: width }, { map, warn }) {
    const hollows = spheroidsIn(table);
    warn(describeReach(layers, hollows, width));
    const done = await map(layerTask, withHeightsBelow(layers), {
      spheroids: hollows,
      lineWidth: width,
    });
    return {
      outline: layersAt(
        layers,
        done.map(({ outline }) => outline),
      ),
      rest: layersAt(
        layers,
        done.map(({ rest }) => rest),
      ),
      bridges: pathsAt(
        layers,
        done.map(({ bridges }) => bridges),
      ),
    };
  },
});

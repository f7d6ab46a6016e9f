import { regionsFor } from '../../src/geometry/layers/layers';
import { defineNode, defineTask, port } from '../../src/graph/authoring';
import { relaxLayer } from '../../src/toolpath/continuous/plan';
import { pathsAt } from '../../src/toolpath/moves';
import { relaxInputs } from '../continuous-ports';

const relaxTask = defineTask('continuous.relax', relaxLayer);

export default defineNode({
  id: 'continuous.relax',
  title: 'Relax Path',
  help: 'Smooths a solid fill and evens out its gaps, with no new crossing. Its ends and the outline stay put.',
  keywords: ['smooth', 'optimize', 'spacing', 'fair'],
  light: true,
  inputs: {
    paths: port.paths({ help: 'Level strokes of one material, which do not cross each other.' }),
    shape: port.shape({ help: 'The region or the layers that they fill.' }),
    ...relaxInputs,
  },
  outputs: { paths: port.paths({ help: 'The same strokes, as outer wall and solid fill.' }) },
  async run({ paths: { layers }, shape, ...settings }, { map }) {
    const items = regionsFor(layers, shape).map((region, index) => ({ ...layers[index], region }));
    return {
      paths: pathsAt(
        layers,
        await map(relaxTask, items, { ...settings, spacing: settings.lineWidth }),
      ),
    };
  },
});

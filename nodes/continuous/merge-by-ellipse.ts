import { defineNode, port } from '../../src/graph/authoring';
import { mergeByEllipse } from '../../src/toolpath/partition/merge';
import { aspect, partition } from '../continuous-ports';

export default defineNode({
  id: 'continuous.merge',
  title: 'Merge by Ellipse',
  help: 'Merges subregions along their route while an ellipse fits them, so that the spirals have fewer corners.',
  keywords: ['join', 'round', 'subregions'],
  inputs: { partition, aspect },
  outputs: { partition: port.partition({ help: 'With fewer cuts.' }) },
  run: (inputs) => ({ partition: mergeByEllipse(inputs.partition, inputs.aspect) }),
});

import { defineNode, defineTask, port } from '../../src/graph/authoring';
import { planRoutedSpirals } from '../../src/toolpath/continuous/plan';
import {
  aspect,
  continuousOutputs,
  planLayers,
  relaxInputs,
  routeInputs,
} from '../continuous-ports';

const routedTask = defineTask('continuous.routed', planRoutedSpirals);

export default defineNode({
  id: 'continuous.routed',
  title: 'Routed Spirals',
  help: 'Fills each island solid with one stroke that finishes one patch between the holes before it goes on to the next.',
  keywords: ['fermat', 'porous', 'continuous', 'no retraction', 'hamilton', 'fill'],
  light: true,
  inputs: {
    layers: port.layers({ help: 'The areas to fill, with any number of holes.' }),
    ...relaxInputs,
    aspect: { ...aspect, advanced: true },
    ...routeInputs,
  },
  outputs: continuousOutputs,
  run: ({ layers: { layers }, ...settings }, context) =>
    planLayers(routedTask, layers, { ...settings, spacing: settings.lineWidth }, context),
});

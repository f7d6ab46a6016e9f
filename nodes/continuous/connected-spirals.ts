import { defineNode, defineTask, port } from '../../src/graph/authoring';
import { planConnectedSpirals } from '../../src/toolpath/continuous/plan';
import { continuousOutputs, planLayers, relaxInputs } from '../continuous-ports';

const spiralsTask = defineTask('continuous.connected', planConnectedSpirals);

export default defineNode({
  id: 'continuous.connected',
  title: 'Connected Spirals',
  help: 'Fills each island, outline included, with one unbroken stroke of Fermat spirals. It begins where the layer below ended.',
  keywords: [
    'fermat',
    'cfs',
    'continuous',
    'no retraction',
    'clay',
    'foam',
    'flexible',
    'fill',
    'infill',
  ],
  light: true,
  inputs: {
    layers: port.layers({ help: 'The areas to fill. The beads stay inside them.' }),
    density: port.number({
      unit: '%',
      default: 100,
      min: 2,
      max: 100,
      slider: [10, 100],
      help: 'The turns are Line Width over this apart.',
    }),
    ...relaxInputs,
  },
  outputs: continuousOutputs,
  run: ({ layers: { layers }, density, ...settings }, context) =>
    planLayers(
      spiralsTask,
      layers,
      { ...settings, spacing: settings.lineWidth / (density / 100) },
      context,
    ),
});

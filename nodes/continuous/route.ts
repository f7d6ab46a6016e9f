import { defineNode, port } from '../../src/graph/authoring';
import { planRoute } from '../../src/toolpath/partition/route';
import { lineWidth } from '../common-ports';
import { partition, routeInputs } from '../continuous-ports';

export default defineNode({
  id: 'continuous.route',
  title: 'Route Subregions',
  help: 'Finds an order that visits each subregion once and turns little. Any that no route can reach joins a neighbor.',
  keywords: ['hamilton path', 'genetic algorithm', 'order'],
  inputs: { partition, lineWidth, ...routeInputs },
  outputs: {
    partition: port.partition({ help: 'With its route.' }),
    history: port.table({
      help: "The best route's weight in each generation, and how many subregions it misses.",
    }),
    missed: port.integer({ advanced: true, help: 'How many subregions joined a neighbor.' }),
  },
  run: ({ partition: given, ...settings }) => planRoute(given, settings),
});

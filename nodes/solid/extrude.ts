import { extrude } from '../../src/geometry/mesh/sweeps';
import { defineNode, port } from '../../src/graph/authoring';
import { length } from '../common-ports';

export default defineNode({
  id: 'solid.extrude',
  title: 'Extrude',
  help: 'Raises a region or closed curves into a solid, which may twist and taper.',
  keywords: ['twist', 'taper', 'prism', 'pad', 'vase'],
  inputs: {
    region: port.region({ help: 'The base, at Z 0.' }),
    height: length(30, 'Along Z.'),
    twist: port.number({
      unit: '°',
      default: 0,
      min: -7200,
      max: 7200,
      slider: [-180, 180],
      help: 'From bottom to top, about its middle.',
    }),
    taper: port.number({
      default: 1,
      min: 0,
      max: 1000,
      slider: [0, 2],
      help: 'The scale of the top.',
    }),
  },
  outputs: { mesh: port.mesh({ help: 'The solid.' }) },
  run: ({ region, ...extrusion }) => ({ mesh: extrude(region, extrusion) }),
});

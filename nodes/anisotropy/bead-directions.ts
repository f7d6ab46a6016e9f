import { defineNode, port } from '../../src/graph/authoring';
import { beadDirections } from '../../src/mechanics/bead-directions';

export default defineNode({
  id: 'anisotropy.directions',
  title: 'Bead Directions',
  help: 'The way that beads run in a solid, layer by layer, before any path is planned. With Fiber Material, Analyze then knows how the part is printed.',
  keywords: ['anisotropy', 'layer-wise', 'offset', 'crust', 'orthotropic'],
  inputs: {
    domain: port.domain({ help: 'From Voxelize.' }),
    layers: port.layers({ help: 'The same part in the same place, from Slice.' }),
    crust: port.number({
      unit: 'mm',
      optional: true,
      min: 0,
      help: 'How deep beads follow the edge. If empty, all through.',
    }),
    angle: port.number({
      unit: '°',
      default: 0,
      slider: [0, 180],
      help: 'Of the rasters inside that, from X.',
    }),
  },
  outputs: { direction: port.direction({ help: 'For Analyze.' }) },
  run: ({ domain, layers, crust = Infinity, angle }) => ({
    direction: beadDirections(domain, layers, crust, angle),
  }),
});

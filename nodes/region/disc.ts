import { discRegion } from '../../src/geometry/plane/discs';
import { defineNode, port } from '../../src/graph/authoring';
import { center, length } from '../common-ports';

export default defineNode({
  id: 'region.disc',
  title: 'Disc',
  help: 'A round region that keeps its exact circle through Region Boolean, for Arc Contour Fill.',
  keywords: ['circle', 'hole', 'round', 'arc'],
  light: true,
  inputs: { radius: { ...length(10, 'Of the circle.'), max: 10_000 }, center },
  outputs: { region: port.region({ help: 'The disc.' }) },
  run: ({ radius, center: { xyz } }) => ({
    region: discRegion([{ x: xyz[0], y: xyz[1], radius }]),
  }),
});

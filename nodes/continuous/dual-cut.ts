import { defineNode, port } from '../../src/graph/authoring';
import { checkPathSize } from '../../src/toolpath/continuous/plan';
import { dualCut } from '../../src/toolpath/partition/dual-cut';
import { subregionsOf } from '../../src/toolpath/partition/partition';
import { lineWidth } from '../common-ports';

export default defineNode({
  id: 'continuous.cut',
  title: 'Dual Cut',
  help: 'Cuts a region from each hole to its Voronoi neighbors by the shortest way, into subregions with no holes.',
  keywords: ['subdivide', 'decompose', 'simply connected', 'partition'],
  inputs: { region: port.region({ help: 'One slice.' }), lineWidth },
  outputs: {
    partition: port.partition({ help: 'The subregions.' }),
    count: port.integer({ help: 'How many there are.' }),
  },
  run({ region, lineWidth: width }) {
    checkPathSize(region, width);
    const partition = dualCut(region, width);
    return { partition, count: subregionsOf(partition).subregions.length };
  },
});

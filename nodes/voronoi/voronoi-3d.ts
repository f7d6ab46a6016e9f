import { formatNumber } from '../../src/base/wording';
import { pointCount } from '../../src/geometry/curves';
import { defineNode, defineTask, port } from '../../src/graph/authoring';
import { checkCellCount, describeCells } from '../../src/interior/voronoi/cells';
import { divideByFoam, measureOverhang } from '../../src/interior/voronoi/foam';
import { cellOutputs, derivedCellOutputs, overhang } from '../common-ports';

const foamTask = defineTask('voronoi.foam', divideByFoam);

export default defineNode({
  id: 'voronoi.foam',
  title: 'Voronoi 3D',
  help: 'Divides a part into the true Voronoi cells of points in space. Some of their faces overhang.',
  keywords: ['foam', 'cells', 'lattice'],
  inputs: {
    layers: port.layers({ help: "The part's sections." }),
    seeds: port.points({ help: 'From Seeds, spread through the volume.' }),
    overhang,
  },
  outputs: {
    ...cellOutputs,
    steepest: port.number({ unit: '°', help: 'The greatest overhang of any face.' }),
    unsupported: port.number({
      unit: '%',
      advanced: true,
      help: 'The area of the sloping faces that lean too far.',
    }),
  },
  derived: derivedCellOutputs,
  async run({ layers: { layers }, seeds, overhang: limit }, { map, warn }) {
    checkCellCount(pointCount(seeds), layers.length);
    const cells = { kind: 'cells', layers: await map(foamTask, layers, seeds) } as const;
    const { steepest, share } = measureOverhang(cells, seeds, limit);
    if (steepest > limit) {
      warn(
        `Cell faces overhang by up to ${formatNumber(steepest, 0)}°, past the ${formatNumber(limit)}° that ` +
          'prints cleanly. Voronoi Infill makes cells that need no support.',
      );
    }
    return { ...describeCells(cells), steepest, unsupported: 100 * share };
  },
});

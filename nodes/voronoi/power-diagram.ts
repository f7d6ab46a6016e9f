import { InputError } from '../../src/base/errors';
import { formatCount } from '../../src/base/wording';
import { planePoints, pointCount } from '../../src/geometry/curves';
import { cellTrimmer } from '../../src/geometry/power/trim';
import { defineNode, port } from '../../src/graph/authoring';
import {
  checkCellCount,
  divideLayer,
  neighborTable,
  wallCurves,
} from '../../src/interior/voronoi/cells';

export default defineNode({
  id: 'voronoi.power',
  title: 'Power Diagram',
  help: 'Divides a region among weighted points. With equal weights it is the Voronoi diagram.',
  keywords: ['voronoi', 'laguerre', 'weighted', '2d', 'cells'],
  inputs: {
    region: port.region({ help: 'What to divide.' }),
    points: port.points({ help: 'The sites. Their heights are ignored.' }),
    weights: port.number({
      list: true,
      unit: 'mm²',
      default: 0,
      help: 'One for each point, the last repeating. A heavier point has a larger cell.',
    }),
  },
  outputs: {
    walls: port.curves({ help: 'Each shared edge once.' }),
    regions: port.region({ list: true, help: 'The cell of each point; empty if it has none.' }),
    neighbors: port.table({ advanced: true, help: 'The two cells of each wall.' }),
  },
  run({ region, points, weights: given }) {
    checkCellCount(pointCount(points), 1);
    if (given.length === 0 || given.length > pointCount(points)) {
      throw new InputError(
        `Weights has ${formatCount(given.length, 'number')} for ${formatCount(pointCount(points), 'point')}. Give at least one, and no more than one for each point.`,
      );
    }
    const ids = new Uint32Array(pointCount(points)).map((_, site) => site);
    const weights = Float64Array.from(ids, (site) => given[Math.min(site, given.length - 1)]);
    const { cells, diagram } = divideLayer(
      { region, z: 0, height: 1 },
      { ids, sites: planePoints(points), weights },
    );
    return {
      walls: wallCurves([cells]),
      regions: [...ids].map(cellTrimmer(diagram, region)),
      neighbors: neighborTable({ kind: 'cells', layers: [cells] }),
    };
  },
});

import { sum } from '../../src/base/arrays';
import { InputError } from '../../src/base/errors';
import { formatCount } from '../../src/base/wording';
import {
  commonLevels,
  createLayers,
  matchLevels,
  regionsAt,
} from '../../src/geometry/layers/layers';
import { defineNode, defineTask, port } from '../../src/graph/authoring';
import { planCellPaths } from '../../src/interior/voronoi/cell-paths';
import { NO_MOVES, pathsAt } from '../../src/toolpath/moves';
import { lineWidth } from '../common-ports';

const pathsTask = defineTask('voronoi.paths', planCellPaths);

export default defineNode({
  id: 'voronoi.paths',
  title: 'Cell Paths',
  help: 'Turns cells into beads: each wall once with travel along the walls, or one unbroken stroke.',
  keywords: ['wall paths', 'continuous', 'euler', 'infill'],
  light: true,
  inputs: {
    cells: port.cells({ help: 'From Voronoi Infill or Voronoi 3D.' }),
    area: port.layers({
      optional: true,
      help: 'Where to print them: Sparse from Skins. If not wired, everywhere.',
    }),
    shell: port.paths({
      optional: true,
      help: 'From Walls. It is passed on, and joined in if continuous.',
    }),
    style: port.choice({
      options: ['single', 'continuous'],
      default: 'single',
      help: 'Single lays one bead a wall. Continuous lays two, as one stroke for each island.',
    }),
    lineWidth,
  },
  outputs: { paths: port.paths({ help: 'The shell and the cell walls.' }) },
  async run({ cells: { layers }, area = createLayers(layers), shell, ...settings }, { map, warn }) {
    if (commonLevels([layers, shell?.layers ?? []]).length > layers.length) {
      throw new InputError('Shell has layers that Cells lacks. Make both from the same Slice.');
    }
    const areas = regionsAt(layers, area);
    const shells = matchLevels(layers, shell?.layers ?? []);
    const jobs = layers.map((layer, level) => ({
      layer,
      area: areas[level],
      shell: shells[level]?.moves ?? NO_MOVES,
    }));
    const planned = await map(pathsTask, jobs, settings);

    const breaks = sum(planned, (layer) => layer.breaks);
    if (breaks > 0)
      warn(
        `The stroke has ${formatCount(breaks, 'break')}, where the part is too narrow to join it.`,
      );
    const moves = planned.map((layer) => layer.moves);
    return { paths: pathsAt(layers, moves) };
  },
});

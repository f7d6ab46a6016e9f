import { InputError } from '../../src/base/errors';
import { linesFrom } from '../../src/geometry/curves';
import { levelsOfPart } from '../../src/geometry/layers/slice';
import { defineNode, port } from '../../src/graph/authoring';
import { Layout } from '../../src/optimize/quadtree/layout';
import { quadtreeOf } from '../../src/optimize/quadtree/maps';
import {
  centerLines,
  outlineOf,
  placeLines,
  skinLoops,
  WALL,
} from '../../src/optimize/quadtree/walls';
import { checkSizeFits } from '../../src/toolpath/bed';
import { movedToHeight, pathsAt } from '../../src/toolpath/moves';
import { planRibs } from '../../src/toolpath/rib-paths';
import { layerHeight, length, lineWidth } from '../common-ports';
import { density } from '../overhang-ports';
import { bed as anyBed, USUAL_BED } from '../printer-ports';
import { densityOn, treeInputs } from '../quadtree-ports';

export default defineNode({
  id: 'quadtree.paths',
  title: 'Quadtree Paths',
  help: 'Lays beads along the center lines of a quadtree, in the middle of the bed. It is scaled so that a wall is a whole number of beads.',
  keywords: ['ribs', 'center lines', 'print', 'infill'],
  inputs: {
    density: { ...density, help: 'From Round Quadtree, or a uniform or greedy one.' },
    ...treeInputs,
    beads: port.integer({
      default: 1,
      min: 1,
      max: 20,
      slider: [1, 4],
      help: 'In a wall. It sets the size of the print.',
    }),
    thickness: length(5, 'Of the plate.'),
    layerHeight,
    lineWidth,
    bed: anyBed,
  },
  outputs: {
    paths: port.paths({ help: 'For Link Paths.' }),
    lines: port.curves({ advanced: true, help: 'The center lines of the ribs.' }),
    scale: port.number({ advanced: true, help: 'How many times larger it is printed.' }),
  },
  run({ problem, design, beads, thickness, bed = USUAL_BED, ...inputs }) {
    const layout = new Layout(problem, quadtreeOf(design).shape);
    const { counts, cell } = problem.grid;
    if (Math.abs(cell[0] / cell[1] - 1) > 0.02)
      throw new InputError(
        'The elements are not square, so the walls would differ in thickness. Change Cell.',
      );
    const [size, middle] = [(beads * inputs.lineWidth) / WALL, bed.size.map((side) => side / 2)];
    const max = [size * counts[0], size * counts[1], thickness] as const;
    checkSizeFits(max, bed);
    const levels = levelsOfPart({ min: [0, 0, 0], max }, inputs.layerHeight, 'Raise Thickness.');

    const ribs = centerLines(layout, densityOn(problem, inputs.density));
    const lines = placeLines(problem.grid, ribs, size, middle);
    const moves = planRibs({ ...levels[0], region: outlineOf(layout, size, middle) }, lines, {
      loops: skinLoops(layout, beads),
      beads,
      lineWidth: inputs.lineWidth,
    });
    return {
      paths: pathsAt(
        levels,
        levels.map(({ z }) => movedToHeight(moves, z)),
      ),
      lines: linesFrom(
        Float64Array.from(
          lines.flatMap(([fromX, fromY, toX, toY]) => [fromX, fromY, 0, toX, toY, 0]),
        ),
      ),
      scale: size / cell[0],
    };
  },
});

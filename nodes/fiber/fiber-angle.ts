import { defineNode, port } from '../../src/graph/authoring';
import { mapDesign } from '../../src/optimize/study';
import { randomSeed } from '../common-ports';
import { fiberDesign } from '../fiber-ports';
import { blockName, design, up } from '../optimize-ports';

/** The power of a neighbor's density that gives it its say in the filter, as for its stiffness. */
const FILTER_PENALTY = 3;

export default defineNode({
  id: 'fiber.angle',
  title: 'Fiber Angle',
  help: 'Gives each cell of a design an angle in its layer, which Optimize changes together with the densities.',
  keywords: ['cfao', 'orientation', 'bead direction', 'angle filter', 'print plane'],
  light: true,
  inputs: {
    design,
    up,
    radius: port.number({
      unit: 'mm',
      default: 0,
      min: 0,
      max: 1000,
      slider: [0, 10],
      help: 'Of the angle filter, which makes neighbors agree. 0 turns it off.',
    }),
    angle: port.number({
      unit: '°',
      default: 0,
      slider: [-90, 90],
      advanced: true,
      help: 'At the start, from the axis after Up.',
    }),
    start: port.direction({
      optional: true,
      advanced: true,
      help: 'In place of Angle, such as Principal Stress. The result depends on it.',
    }),
    move: port.number({
      unit: '°',
      default: 12,
      min: 0,
      max: 90,
      slider: [0, 30],
      advanced: true,
      help: 'The most that one changes in an iteration.',
    }),
    tilt: port.number({
      unit: '°',
      default: 0,
      min: 0,
      max: 90,
      advanced: true,
      help: "The most by which a cell's fibers stand out of the layer, fixed at random.",
    }),
    seed: randomSeed,
    name: blockName('angle'),
  },
  outputs: { design: fiberDesign },
  run({ design: density, radius, angle, start, move, tilt, seed, name, ...rest }) {
    const axis = 'xyz'.indexOf(rest.up);
    const raw = mapDesign({ is: 'angles', name, axis, start: start ?? angle, move: move / 180 });
    const angles =
      radius > 0
        ? mapDesign({ is: 'angle-filter', radius, penalty: FILTER_PENALTY }, raw, density)
        : raw;
    return {
      design: mapDesign(
        { is: 'fibers', across: tilt > 0 ? undefined : axis },
        density,
        mapDesign({ is: 'angle-moments', axis, tilt, seed }, angles),
      ),
    };
  },
});

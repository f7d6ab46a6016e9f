import { formatNumber } from '../../src/base/wording';
import { defineNode, port } from '../../src/graph/authoring';
import { RADIUS_PER_WIDTH, wallAndCore } from '../../src/optimize/fibers/walls';
import { steppedSchedule } from '../../src/optimize/schedule';
import { fiberDesign, rasterAngle, wallWidth } from '../fiber-ports';

export default defineNode({
  id: 'fiber.wall-and-core',
  title: 'Wall and Core',
  help: "Makes a plate's design a wall whose beads follow the outline, around a core of raster or infill. Volume then measures its mass.",
  keywords: ['hybrid deposition', 'coating', 'shell and infill', 'contour', 'raster'],
  light: true,
  inputs: {
    design: port.design({ help: 'From Design Variables. This filters and projects them itself.' }),
    wall: { ...wallWidth, help: 'The width of the wall: at least two cells.' },
    radius: port.number({
      unit: 'mm',
      default: 7,
      min: 0,
      max: 10_000,
      slider: [2, 20],
      help: 'Sets the thinnest member. At least 2.5 times the wall.',
    }),
    angle: rasterAngle,
    core: port.material({
      optional: true,
      help: "From Infill Material. If not wired, the problem's, which the wall always has.",
    }),
    every: port.integer({
      default: 50,
      min: 1,
      max: 1000,
      slider: [10, 60],
      help: 'After so many iterations the core and the wall are made twice as sharp, six times in all.',
    }),
  },
  outputs: { design: fiberDesign },
  run({ design, every, ...settings }, { warn }) {
    const least = RADIUS_PER_WIDTH * settings.wall;
    if (settings.radius < least)
      warn(
        `Radius was raised to ${formatNumber(least)} mm, so that the wall fits around the thinnest member.`,
      );
    const doubling = (from: number, to: number) =>
      steppedSchedule({ from, to, growth: 'multiply', rate: 2, every, delay: 0 });
    return {
      design: wallAndCore(design, {
        ...settings,
        sharpness: doubling(1, 64),
        wallSharpness: doubling(4, 128),
      }),
    };
  },
});

import { defineNode, port } from '../../src/graph/authoring';
import { densityAtDelay } from '../../src/optimize/overhang/front/filter';
import { mapDesign } from '../../src/optimize/study';
import { design, mappedDesign } from '../optimize-ports';
import { blend, buildOf, frontInputs } from '../overhang-ports';

export default defineNode({
  id: 'overhang.front-filter',
  title: 'Front Filter',
  help: 'Takes out of a design what a front from the plate reaches late. It works at any angle and in any direction, and its cone is round.',
  keywords: ['front propagation', 'ordered upwind', 'self-supporting', 'printable', 'support-free'],
  light: true,
  inputs: {
    design,
    ...frontInputs,
    fade: port.number({
      unit: 'mm',
      default: 3,
      min: 0.001,
      max: 10_000,
      slider: [0.5, 8],
      help: "About the longest ledge that is let through. The filter's radius suits it.",
    }),
    blend,
    smoothness: port.number({
      default: 10,
      min: 2,
      max: 100,
      advanced: true,
      help: 'A higher one ends the fading more sharply.',
    }),
  },
  outputs: { design: mappedDesign },
  run({ design: source, blend: share, direction, ...settings }) {
    const printable = mapDesign(
      { is: 'front', ...settings, build: buildOf({ ...settings, direction }) },
      source,
    );
    return {
      design: mapDesign(
        { is: 'blend', share, ceiling: densityAtDelay(settings, 0) },
        source,
        printable,
      ),
    };
  },
});

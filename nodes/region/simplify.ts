import { alignShapes } from '../../src/geometry/layers/shapes';
import { decimateRegion, type DecimateSettings } from '../../src/geometry/plane/decimate';
import type { Region } from '../../src/geometry/plane/region';
import { defineNode, defineTask, port } from '../../src/graph/authoring';
import { cornerAngle } from '../common-ports';

const decimateTask = defineTask(
  'region.simplify',
  ([region]: Region[], settings: DecimateSettings) => decimateRegion(region, settings),
);
const distance = { unit: 'mm', min: 0, max: 1000, slider: [0, 2] } as const;

export default defineNode({
  id: 'region.simplify',
  title: 'Simplify',
  help: 'Drops the points of outlines that crowd the one before, and keeps their corners.',
  keywords: ['decimate', 'reduce', 'point spacing'],
  light: true,
  inputs: {
    shape: port.shape({ help: 'A region, or layers.' }),
    spacing: port.number({ ...distance, default: 0.2, help: 'The least distance between points.' }),
    cornerAngle: { ...cornerAngle, advanced: true },
    tolerance: port.number({
      ...distance,
      default: 0.05,
      advanced: true,
      help: 'How far an outline may stray. It wins over Spacing.',
    }),
  },
  outputs: { shape: port.shape({ help: 'A region or layers, as it came in.' }) },
  async run({ shape, ...settings }, { map }) {
    const { rows, assemble } = alignShapes([shape]);
    return { shape: assemble(await map(decimateTask, rows, settings)) };
  },
});

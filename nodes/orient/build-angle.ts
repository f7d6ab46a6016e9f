import { createField } from '../../src/geometry/field/field';
import { gridBuildAngles, MASKS } from '../../src/geometry/grid/build-angles';
import { vectorOf } from '../../src/geometry/grid/builds';
import { defineNode, port } from '../../src/graph/authoring';
import { valuesOnGrid } from '../../src/mechanics/solve-part';
import { gridValuesOf } from '../../src/optimize/shape';
import { growth } from '../orient-ports';
import { density } from '../overhang-ports';

export default defineNode({
  id: 'orient.angles',
  title: 'Build Angle',
  help: "Colors a design's surface cells by how far they overhang: 90° is a ceiling, and 0° a wall. For a smooth surface, send Design Shape to Overhang Check.",
  keywords: ['sobel', 'prewitt', 'density gradient', 'slope map'],
  inputs: {
    density,
    direction: growth,
    mask: port.choice({
      options: MASKS,
      default: 'sobel',
      advanced: true,
      help: 'Sobel weighs the nearer neighbors more.',
    }),
    slopes: port.field({
      optional: true,
      advanced: true,
      help: 'A smoother field to take the gradient of, for a design that is all solid and void.',
    }),
  },
  outputs: { angles: port.field({ help: 'In degrees, on the surface cells.' }) },
  run({ density: field, direction, mask, slopes }) {
    const design = gridValuesOf(field, 'Density');
    const values = slopes ? valuesOnGrid(slopes, design.grid, design.values.length) : design.values;
    return {
      angles: createField({
        is: 'grid',
        ...gridBuildAngles(design, values, direction?.xyz ?? vectorOf('up', design.grid), mask),
      }),
    };
  },
});

import { concatenate } from '../../src/base/arrays';
import {
  createField,
  meshDistanceField,
  samplerOf,
  type Field,
} from '../../src/geometry/field/field';
import {
  fitSpline,
  gridAround,
  misfitOf,
  samplePlaces,
  samplesAt,
  splineSlope,
  type SplineGrid,
} from '../../src/geometry/field/spline-field';
import { meshBox } from '../../src/geometry/mesh/mesh';
import { defineNode, defineTask, port } from '../../src/graph/authoring';
import { volumeOf } from '../hollow-ports';

const planeTask = defineTask(
  'spline.plane',
  (z: number, { grid, distance }: { grid: SplineGrid; distance: Field }) =>
    samplesAt(z, grid, samplerOf(distance)),
);

export default defineNode({
  id: 'field.spline',
  title: 'Fit Spline Field',
  help: 'A smooth implicit shape that is close to a mesh: a tricubic B-spline, fitted to its signed distance.',
  keywords: ['implicit', 'b-spline', 'smooth', 'approximate', 'sdf'],
  inputs: {
    mesh: port.mesh({ help: 'A closed mesh. Small holes do no harm.' }),
    cells: port.integer({
      default: 24,
      min: 2,
      max: 128,
      slider: [8, 64],
      help: 'Along the longest side. Features smaller than a cell are rounded off.',
    }),
  },
  outputs: {
    field: port.field({ help: 'Negative inside, and nearly the distance to the surface.' }),
    error: port.number({
      unit: 'mm',
      help: "The root mean square of the field at the mesh's vertices.",
    }),
    worst: port.number({ unit: 'mm', advanced: true, help: 'The most that it is at any of them.' }),
  },
  async run({ mesh, cells }, { map }) {
    volumeOf(mesh);
    const box = meshBox(mesh);
    const grid = gridAround(box, cells);
    const planes = await map(planeTask, samplePlaces(grid, 2), {
      grid,
      distance: meshDistanceField(mesh),
    });
    const spline = fitSpline(grid, concatenate(Float64Array, planes));
    const field = createField({ is: 'spline', ...spline, box, slope: splineSlope(spline) });
    return { field, ...misfitOf(spline, mesh) };
  },
});

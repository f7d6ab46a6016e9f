import { formatNumber } from '../../src/base/wording';
import { adaptiveLevels } from '../../src/geometry/layers/adaptive-levels';
import { layersAt } from '../../src/geometry/layers/layers';
import { cutSection } from '../../src/geometry/layers/section';
import {
  describeGaps,
  levelsOfPart,
  middleOf,
  trianglesAtHeights,
} from '../../src/geometry/layers/slice';
import { meshBox, type Mesh } from '../../src/geometry/mesh/mesh';
import { defineNode, defineTask, port } from '../../src/graph/authoring';
import { cusp as cuspPort, layerHeight as layerHeightPort, resolution } from '../common-ports';

const cutTask = defineTask(
  'slice.layer',
  (plane: { z: number; triangles: Uint32Array }, shared: { mesh: Mesh; resolution: number }) =>
    cutSection(shared.mesh, plane.triangles, plane.z, shared.resolution),
);

export default defineNode({
  id: 'region.slice',
  title: 'Slice',
  help: 'Cuts a mesh into layers from the bed up, each at its middle. Overlapping shells are united.',
  keywords: ['layers', 'contour', 'cut', 'adaptive', 'variable layer height'],
  brief: true,
  inputs: {
    mesh: port.mesh({ help: 'What to slice. Anything below Z 0 is left out.' }),
    layerHeight: layerHeightPort,
    resolution,
    cusp: cuspPort,
    thinnest: {
      ...layerHeightPort,
      default: 0.08,
      advanced: true,
      help: 'The limit for adaptive layers.',
    },
    once: port.boolean({
      default: false,
      advanced: true,
      help: 'Cuts only the lowest layer, and repeats it all the way up: for prisms.',
    }),
  },
  outputs: { layers: port.layers({ help: "The part's section in each layer." }) },
  async run({ mesh, layerHeight, resolution: tolerance, cusp, thinnest, once }, { map, warn }) {
    const box = meshBox(mesh);
    const even = levelsOfPart(
      box,
      cusp > 0 ? Math.min(thinnest, layerHeight) : layerHeight,
      'Place it on the bed or, if the model is not in millimeters, scale it up.',
    );
    const levels =
      cusp > 0 ? adaptiveLevels(mesh, { cusp, thinnest, thickest: layerHeight }) : even;
    if (box.min[2] < -layerHeight / 2) {
      warn(
        `The lowest ${formatNumber(-box.min[2])} mm of the part is below the bed and is left out.`,
      );
    }

    const heights = levels.slice(0, once ? 1 : undefined).map(middleOf);
    const planes = trianglesAtHeights(mesh, heights).map((triangles, index) => ({
      z: heights[index],
      triangles,
    }));
    const sections = await map(cutTask, planes, { mesh, resolution: tolerance });
    warn(describeGaps(sections));

    const regions = levels.map((_, level) => sections[once ? 0 : level].region);
    return { layers: layersAt(levels, regions) };
  },
});

import { layersAt } from '../../src/geometry/layers/layers';
import { defineNode, defineTask, port } from '../../src/graph/authoring';
import { planSkins, skinBlocks } from '../../src/toolpath/skins';

const skinsTask = defineTask('skins.block', planSkins);
const layerCount = { default: 4, min: 0, max: 1000, slider: [0, 10] } as const;

export default defineNode({
  id: 'toolpath.skins',
  title: 'Skins',
  help: 'Finds what must be solid: under every face that looks up, and over every one that looks down.',
  keywords: ['top', 'bottom', 'solid layers', 'roof', 'floor'],
  light: true,
  inputs: {
    outline: port.layers({ help: "The part's sections, which show where its surface is." }),
    inside: port.layers({
      optional: true,
      help: 'The area to divide: from Walls, or all of Outline.',
    }),
    top: port.integer({ ...layerCount, help: 'Solid layers under a top surface.' }),
    bottom: port.integer({ ...layerCount, help: 'Solid layers over a bottom surface.' }),
    anchor: port.number({
      unit: 'mm',
      default: 0.9,
      min: 0,
      max: 100,
      slider: [0, 3],
      advanced: true,
      help: 'How far a skin reaches on into the infill, so that the walls above stand on it.',
    }),
  },
  outputs: {
    solid: port.layers({ help: 'The skins, to be filled at 100%.' }),
    sparse: port.layers({ help: 'The rest, for infill.' }),
  },
  async run({ outline, inside = outline, ...settings }, { map }) {
    const skins = (await map(skinsTask, skinBlocks(inside, outline, settings), settings)).flat();
    const solid = skins.map((layer) => layer.solid);
    const sparse = skins.map((layer) => layer.sparse);
    return { solid: layersAt(outline.layers, solid), sparse: layersAt(outline.layers, sparse) };
  },
});

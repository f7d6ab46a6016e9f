import { defineNode, port } from '../../src/graph/authoring';
import { interleave, withMaterial } from '../../src/toolpath/materials';

export default defineNode({
  id: 'toolpath.interleave',
  title: 'Interleave Materials',
  help: 'Lets two toolpaths take turns from the bed up, each with its own width, layer height and extruder.',
  keywords: ['dual extrusion', 'multi-material', 'tool change', 'two colors'],
  light: true,
  inputs: {
    first: port.toolpath({ help: 'Keeps the materials that it has.' }),
    second: port.toolpath({ help: 'Must not overlap the first.' }),
    material: port.integer({
      default: 1,
      min: 0,
      max: 7,
      help: "The second one's extruder, from 0.",
    }),
    asSupport: port.boolean({
      label: 'Second Is Support',
      default: false,
      advanced: true,
      help: 'Marks its beads as support, for viewers and reports.',
    }),
  },
  outputs: { toolpath: port.toolpath({ help: 'Both, in printing order.' }) },
  run: ({ first, second, material, asSupport }) => ({
    toolpath: interleave([first, withMaterial(second, material, asSupport)]),
  }),
});

import { InputError } from '../../src/base/errors';
import { linesFrom } from '../../src/geometry/curves';
import { cornersOfElement, createElements } from '../../src/geometry/elements/elements';
import { cutElements } from '../../src/geometry/elements/slice';
import { ringArea } from '../../src/geometry/plane/region';
import { defineNode, port } from '../../src/graph/authoring';
import { elements } from '../element-ports';

export default defineNode({
  id: 'elements.section',
  title: 'Section Elements',
  help: 'Shows a stage of one cut through an element mesh: the elements that it meets, their segments, what is left of those, or the region.',
  keywords: ['direct slicing', 'stages', 'loops', 'inspect'],
  inputs: {
    elements,
    height: port.number({ unit: 'mm', default: 1, slider: [0, 50], help: 'Of the cut.' }),
    stage: port.choice({
      options: ['elements', 'segments', 'outline', 'region'],
      default: 'segments',
      help: 'What View is.',
    }),
  },
  outputs: {
    view: port.any({ help: 'That stage.' }),
    region: port.region({ help: 'The section.' }),
    solids: port.integer({ advanced: true, help: 'How many of its loops are around material.' }),
    voids: port.integer({ advanced: true, help: 'How many are around holes.' }),
  },
  run({ elements: given, height, stage }) {
    const cut = cutElements(given, height);
    if (cut.chosen.length === 0)
      throw new InputError(`No element is at Z ${height}. Change Height.`);
    const chosen = () =>
      createElements(
        given.positions,
        cut.chosen.map((element) => cornersOfElement(given, element)),
      );
    const solids = cut.loops.filter((loop) => ringArea(loop) > 0).length;
    const view =
      stage === 'region' ? cut.region : stage === 'elements' ? chosen() : linesFrom(cut[stage]());
    return { view, region: cut.region, solids, voids: cut.loops.length - solids };
  },
});

import { formatNumber } from '../../src/base/wording';
import { boxSize } from '../../src/geometry/box';
import { defineNode, port } from '../../src/graph/authoring';
import { gridValuesOf } from '../../src/optimize/shape';
import { Sequence } from '../../src/optimize/space-time/sequence';
import { standPart } from '../../src/optimize/space-time/stand-part';
import { checkSizeFits } from '../../src/toolpath/bed';
import { curvedLayers, followLayers } from '../../src/toolpath/curved-layers';
import { layerHeight, lineWidth } from '../common-ports';
import { scale, threshold } from '../optimize-ports';
import { bed, USUAL_BED } from '../printer-ports';
import { timedDensity } from '../spline-ports';

/** Of the thickest layer to the thinnest. No nozzle spans much more. */
const WIDEST_RANGE = 4;

export default defineNode({
  id: 'time.layers',
  title: 'Curved Layers',
  help: 'Lays beads along the surfaces of equal time, for a machine that can tilt its nozzle. It checks neither collisions nor overhangs. A plate stands on its edge.',
  keywords: ['non-planar', 'multi-axis', 'iso-time', 'space-time'],
  inputs: {
    density: timedDensity,
    scale,
    layerHeight: { ...layerHeight, help: 'The median thickness. The flow follows the true one.' },
    lineWidth,
    threshold: { ...threshold, advanced: true },
    bed,
  },
  outputs: {
    toolpath: port.toolpath({ help: 'In the order of time, with travel over the top.' }),
    curves: port.curves({ advanced: true, help: 'The middles of the beads.' }),
    thinnest: port.number({
      unit: 'mm',
      advanced: true,
      help: 'Of the layers, but for 2% of the volume.',
    }),
    thickest: port.number({ unit: 'mm', advanced: true, help: 'The same.' }),
  },
  run({ density, bed: room = USUAL_BED, ...inputs }, { warn }) {
    const sequence = new Sequence(gridValuesOf(density, 'Density'), 1, inputs.threshold);
    const part = standPart(
      sequence,
      inputs.scale,
      room.size.map((side) => side / 2),
    );
    checkSizeFits(boxSize(part.box), room);
    const layers = curvedLayers(part, inputs.lineWidth, inputs.layerHeight);
    if (layers.thickest > WIDEST_RANGE * layers.thinnest)
      warn(
        `The layers are from ${formatNumber(layers.thinnest, 2)} to ${formatNumber(layers.thickest, 2)} mm thick. Add Even Layers to the study, or lower its Limit.`,
      );
    return { ...layers, toolpath: followLayers(layers, inputs.layerHeight) };
  },
});

import { sum } from '../../base/arrays';
import { InputError } from '../../base/errors';
import { square } from '../../base/math';
import { formatCount, formatNumber } from '../../base/wording';
import type { Box } from '../../geometry/box';
import { HEIGHT_TOLERANCE, isOnBed } from '../../geometry/layers/layers';
import { checkBoxOnBed } from '../bed';
import { measureBeads, type MoveLayer } from '../moves';
import { isSupport, WIDEST_SUPPORT_GAP } from '../roles';
import { bedOf, type Printer } from './printer';

/** In mm². A first layer smaller than this rarely holds a part on the bed. */
const SMALLEST_FOOTPRINT = 10;

function reviewFirstLayer(layers: readonly MoveLayer[]): string | undefined {
  const [first] = layers;
  const remedy = 'Turn it onto a flat face, sink it a little into the bed, or add supports.';
  if (!isOnBed(first)) {
    return (
      `The first layer is empty: printing starts in the air at Z ${formatNumber(first.z)}, ` +
      `so the part will not stick. ${remedy}`
    );
  }
  const area = sum(layers.filter(isOnBed), ({ moves }) => measureBeads(moves).area);
  if (area >= SMALLEST_FOOTPRINT) return undefined;
  return `The first layer is tiny, ${formatNumber(area, 1)} mm², so the part may come loose. ${remedy}`;
}

/** Layers with only support may end a gap under the part, which is how it comes off. */
function supportGapUnder(below: MoveLayer, above: MoveLayer): number {
  return [below, above].some(({ moves }) => moves.roles.some(isSupport))
    ? WIDEST_SUPPORT_GAP
    : HEIGHT_TOLERANCE;
}

/** In mm². Klipper's default limit, past which it halts. No nozzle lays such a bead well. */
export function largestSection({ nozzle }: Printer): number {
  return 4 * square(nozzle);
}

function reviewGaps(layers: readonly MoveLayer[]): string | undefined {
  const floating = layers.filter(
    (layer, index) =>
      index > 0 &&
      layer.z - layer.height > layers[index - 1].z + supportGapUnder(layers[index - 1], layer),
  );
  if (floating.length === 0) return undefined;
  return (
    `The print has ${formatCount(floating.length, 'gap')} with nothing in it, the lowest under ` +
    `Z ${formatNumber(floating[0].z)}. What is above would be printed in the air.`
  );
}

function reviewBeads(layers: readonly MoveLayer[], printer: Printer): string | undefined {
  const { nozzle, flow } = printer;
  let height = 0;
  let section = 0;
  for (const layer of layers) {
    const { widths } = layer.moves;
    height = Math.max(height, layer.height);
    for (let move = 0; move < widths.length; move++) {
      section = Math.max(section, (widths[move] * layer.height * flow) / 100);
    }
  }

  const remedy = `for the ${formatNumber(nozzle)} mm nozzle. Lower it, or set the printer's nozzle.`;
  if (section > largestSection(printer)) {
    return `The line width and flow give beads of ${formatNumber(section)} mm², at which Klipper halts: too much ${remedy}`;
  }
  return height > nozzle
    ? `A layer height of ${formatNumber(height)} mm is too much ${remedy}`
    : undefined;
}

export interface Print {
  readonly layers: readonly MoveLayer[];
  /** Around all of their moves. */
  readonly box: Box;
  readonly materials: readonly number[];
}

/** Refuses layers that this printer cannot print, and returns warnings for those it may spoil. */
export function reviewPrint(
  { layers, box: { min, max }, materials }: Print,
  printer: Printer,
): string[] {
  if (materials.length === 0) {
    throw new InputError(
      'There is nothing to print: no layer has room for a line. If the model is not in ' +
        'millimeters, scale it up.',
    );
  }
  if (Math.max(...materials) >= printer.extruders) {
    throw new InputError(
      `The toolpath needs ${Math.max(...materials) + 1} extruders, and this printer has ${printer.extruders}. ` +
        'Choose another printer, or print it all in the first material.',
    );
  }

  const floor = Math.min(min[2], layers[0].z - layers[0].height);
  checkBoxOnBed({ min: [min[0], min[1], floor], max }, bedOf(printer));

  const warnings = [reviewFirstLayer(layers), reviewGaps(layers), reviewBeads(layers, printer)];
  return warnings.filter((warning) => warning !== undefined);
}

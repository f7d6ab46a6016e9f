import { InputError } from '../base/errors';
import { square } from '../base/math';
import { formatCount, formatNumber } from '../base/wording';
import { touches } from '../geometry/layers';
import { checkBoxOnBed } from './bed';
import { measureBeads, movesBox, type MoveLayer } from './moves';
import { bedOf, type Printer } from './printer';

/** In mm². A first layer smaller than this rarely holds a part on the bed. */
const SMALLEST_FOOTPRINT = 10;

function reviewFirstLayer([first]: readonly MoveLayer[]): string | undefined {
  const remedy = 'Turn it onto a flat face, or sink it a little into the bed.';
  if (!touches({ z: 0, height: 0 }, first)) {
    return (
      `The first layer is empty: printing starts in the air at Z ${formatNumber(first.z)}, ` +
      `so the part will not stick. ${remedy}`
    );
  }
  const { area } = measureBeads(first.moves);
  if (area >= SMALLEST_FOOTPRINT) return undefined;
  return `The first layer is tiny, ${formatNumber(area, 1)} mm², so the part may come loose. ${remedy}`;
}

function reviewGaps(layers: readonly MoveLayer[]): string | undefined {
  const floating = layers.filter((layer, index) => index > 0 && !touches(layers[index - 1], layer));
  if (floating.length === 0) return undefined;
  return (
    `The print has ${formatCount(floating.length, 'gap')} with nothing in it, the lowest under ` +
    `Z ${formatNumber(floating[0].z)}. What is above would be printed in the air.`
  );
}

function reviewBeads(layers: readonly MoveLayer[], { nozzle }: Printer): string | undefined {
  let height = 0;
  let section = 0;
  for (const layer of layers) {
    const { widths } = layer.moves;
    height = Math.max(height, layer.height);
    for (let move = 0; move < widths.length; move++) {
      section = Math.max(section, widths[move] * layer.height);
    }
  }

  const remedy = `for the ${formatNumber(nozzle)} mm nozzle. Lower it, or set the printer's nozzle.`;
  if (height > nozzle) return `A layer height of ${formatNumber(height)} mm is too much ${remedy}`;
  if (section <= 4 * square(nozzle)) return undefined;
  return `The line width gives beads of ${formatNumber(section)} mm², too much ${remedy}`;
}

/** Refuses layers that this printer cannot print, and returns warnings for those it may spoil. */
export function reviewPrint(layers: readonly MoveLayer[], printer: Printer): string[] {
  if (layers.length === 0) {
    throw new InputError(
      'There is nothing to print: no layer has room for a line. If the model is not in ' +
        'millimeters, scale it up.',
    );
  }
  if (layers.some((layer) => layer.moves.materials.some((material) => material > 0))) {
    throw new InputError('The toolpath has several materials, and this printer has one extruder.');
  }

  const { min, max } = movesBox(layers);
  const floor = Math.min(min[2], layers[0].z - layers[0].height);
  checkBoxOnBed({ min: [min[0], min[1], floor], max }, bedOf(printer));

  const warnings = [reviewFirstLayer(layers), reviewGaps(layers), reviewBeads(layers, printer)];
  return warnings.filter((warning) => warning !== undefined);
}

import { InputError } from '../../base/errors';
import { boxAround, boxSize, isEmptyBox, uniteBoxes } from '../../geometry/box';
import { planePoints, polylinesOf, type Curves } from '../../geometry/curves';
import type { Layers } from '../../geometry/layers/layers';
import { ringsOf, type Region } from '../../geometry/plane/region';
import { strokesOf, type Moves, type Paths } from '../../toolpath/moves';
import { plainNumber } from '../text';
import { escapeXml } from '../xml';

export type Drawn = Region | Layers | Curves | Paths;

/** Lines as x, y pairs: the rings of an area, or strokes. */
interface Sheet {
  readonly lines: readonly Float64Array[];
  readonly isFilled: boolean;
  readonly z?: number;
}

const flat = (positions: Float64Array) => planePoints({ kind: 'points', positions });

function strokeLines(moves: Moves): Float64Array[] {
  return strokesOf(moves).map(({ first, last }) =>
    flat(moves.points.subarray(3 * first, 3 * last + 3)),
  );
}

function sheetsOf(drawn: Drawn): Sheet[] {
  if (drawn.kind === 'region') return [{ lines: ringsOf(drawn), isFilled: true }];
  if (drawn.kind === 'curves') return [{ lines: polylinesOf(drawn).map(flat), isFilled: false }];
  if (drawn.kind === 'layers')
    return drawn.layers.map(({ z, region }) => ({ lines: ringsOf(region), isFilled: true, z }));
  return drawn.layers.map(({ z, moves }) => ({ lines: strokeLines(moves), isFilled: false, z }));
}

/** Seen from above at full size, on a page that just holds it. Each layer is a group. */
export function writeSvg(drawn: Drawn, title: string): string {
  const sheets = sheetsOf(drawn);
  const box = uniteBoxes(sheets.flatMap(({ lines }) => lines.map((line) => boxAround(line, 2))));
  if (isEmptyBox(box)) throw new InputError('The shape is empty, so there is nothing to export.');
  const [width, height] = boxSize(box).map((side) => plainNumber(Math.max(side, 0.1)));
  const spell = (line: Float64Array) =>
    Array.from(line, (value, at) =>
      plainNumber(at % 2 ? box.max[1] - value : value - box.min[0]),
    ).join(' ');

  const elements = sheets.map(({ lines, isFilled, z }, index) => {
    const data = lines.map((line) => `M${spell(line)}${isFilled ? 'Z' : ''}`).join('');
    const path = `<path ${isFilled ? 'fill="#000"' : 'fill="none" stroke="#000" stroke-width="0.1"'} d="${data}"/>`;
    return z === undefined
      ? path
      : `<g id="layer${index + 1}" data-z="${plainNumber(z)}">${path}</g>`;
  });
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}mm" height="${height}mm" viewBox="0 0 ${width} ${height}">`,
    `<title>${escapeXml(title)}</title>`,
    ...elements,
    '</svg>\n',
  ].join('\n');
}

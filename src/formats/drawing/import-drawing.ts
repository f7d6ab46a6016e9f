import { InputError } from '../../base/errors';
import { formatCount } from '../../base/wording';
import { atHeight, curvesFrom, type Curves } from '../../geometry/curves';
import { isEmptyRegion, type Region } from '../../geometry/plane/region';
import { readingFile, type FileData } from '../file';
import { decodeText } from '../text';
import { isClosedLine } from './chain';
import type { Drawing } from './drawing';
import { readDxf } from './dxf';
import { readSvg } from './svg';

function readDrawing(text: string, unit: number | undefined): Drawing {
  if (/^\s*</.test(text)) return readSvg(text, unit);
  if (/^\s*(0\s+SECTION|999\s)/i.test(text)) return readDxf(text, unit);
  if (/^(AutoCAD Binary DXF|AC10\d\d)/.test(text))
    throw new InputError('it is a binary AutoCAD file. Export it as ASCII DXF.');
  throw new InputError(text.trim() === '' ? 'it is empty.' : 'it is neither SVG nor DXF.');
}

/** Picks the reader by content. `unit` is how many millimeters one of the file's units is, if that is forced. */
export function importDrawing(
  file: FileData,
  unit?: number,
): { region: Region; curves: Curves; warnings: string[] } {
  return readingFile(file, () => {
    const { lines, region, warnings } = readDrawing(decodeText(file.bytes), unit);
    if (lines.length === 0) throw new InputError(['it has no lines.', ...warnings].join(' '));
    if (!lines.every((line) => line.every(Number.isFinite)))
      throw new InputError('it has a point that is not a number.');

    const open = lines.filter((line) => !isClosedLine(line)).length;
    const unused = isEmptyRegion(region)
      ? 'so Region is empty'
      : 'which bound Region only where they are filled';
    const ends = open > 0 ? [`The drawing has ${formatCount(open, 'open line')}, ${unused}.`] : [];
    return {
      region,
      curves: curvesFrom(lines.map((line) => atHeight(line, 0))),
      warnings: [...warnings, ...ends],
    };
  });
}

// The nodes and the solid elements of an Abaqus or CalculiX input file.

import { InputError } from '../../base/errors';
import { parseDecimal } from '../../base/wording';
import type { Elements } from '../../geometry/elements/elements';
import { cutShort } from '../text';
import { elementsOfRows, readNodes, readRow, type NumberedRow } from './numbered';

/** What would make or move nodes in ways that we do not follow. */
const UNREAD = ['INCLUDE', 'NGEN', 'NFILL', 'NCOPY', 'NMAP', 'ELGEN', 'ELCOPY', 'SYSTEM'];
const FLATTEN = 'Write it as one flat part, with no parts and assemblies.';

/** Fortran writes exponents with a D. */
const readNumber = (cell: string) => parseDecimal(cell.replace(/d/i, 'e'));

export function readAbaqus(text: string): Elements {
  const [nodes, elements]: NumberedRow[][] = [[], []];
  let keyword = '';
  let wanted = 0;
  let instances = 0;
  let begun: number[] = [];
  for (const [index, content] of text.split('\n').entries()) {
    const line = index + 1;
    const row = content.trim();
    if (row === '' || row.startsWith('**')) continue;
    if (row.startsWith('*')) {
      const words = row.toUpperCase().replace(/\s/g, '');
      keyword = words.slice(1).split(',')[0];
      wanted = keyword === 'ELEMENT' ? Number(/TYPE=[A-Z]*C3D(\d+)/.exec(words)?.[1] ?? 0) : 0;
      const isMesh = keyword === 'NODE' || keyword === 'ELEMENT';
      if (
        UNREAD.includes(keyword) ||
        (isMesh && /INPUT=|SYSTEM=[CS]/.test(words)) ||
        (keyword === 'INSTANCE' && ++instances > 1)
      )
        throw new InputError(`line ${line} has a *${keyword} that is not read. ${FLATTEN}`);
      continue;
    }
    if (keyword === 'INSTANCE') throw new InputError(`line ${line} moves a part. ${FLATTEN}`);
    if (keyword !== 'NODE' && wanted === 0) continue;

    const { numbers } = readRow(row.replace(/,$/, '').split(','), line, readNumber);
    // A long element goes on in the next line.
    begun = keyword === 'NODE' ? [] : [...begun, ...numbers];
    if (keyword === 'NODE') nodes.push({ line, numbers });
    else if (begun.length > wanted + 1)
      throw new InputError(
        `the element that ends on line ${line} does not have the ${wanted} nodes of its type.`,
      );
    else if (begun.length > wanted) elements.push({ line, numbers: begun.splice(0) });
  }
  if (begun.length > 0) throw cutShort('its last element lacks nodes');
  return elementsOfRows(readNodes(nodes), elements);
}

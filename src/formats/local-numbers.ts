// Numbers as spreadsheets write them, with either decimal mark and perhaps in groups.

import { InputError } from '../base/errors';
import { parseDecimal, quote } from '../base/wording';

type Mark = '.' | ',';

const GROUPED = {
  '.': /^[-+]?[1-9]\d{0,2}([,\s'’]\d{3})+(\.\d*)?$/,
  ',': /^[-+]?[1-9]\d{0,2}([.\s'’]\d{3})+(,\d*)?$/,
};

function readWith(mark: Mark, cell: string): number | undefined {
  const text = cell.trim().replace('−', '-');
  const plain = GROUPED[mark].test(text)
    ? text.replace(mark === '.' ? /[^-\d.]/g : /[^-\d,]/g, '')
    : text;
  return mark === ',' && plain.includes('.') ? undefined : parseDecimal(plain.replace(mark, '.'));
}

/**
 * A reader for all the numbers of one file, which has one decimal mark. Where the cells do not tell
 * which, "1.234" is a decimal only if `prefersPoint`, and "1,234" is always refused.
 */
export function numberReader(
  cells: readonly string[],
  prefersPoint: boolean,
): (cell: string) => number | undefined {
  const onlyWith = (mark: Mark, other: Mark) =>
    cells.find((cell) => readWith(mark, cell) !== undefined && readWith(other, cell) === undefined);
  const [point, comma] = [onlyWith('.', ','), onlyWith(',', '.')];
  if (point && comma)
    throw new InputError(
      `it has decimal points, as in ${quote(point)}, and decimal commas, as in ${quote(comma)}. Use one kind.`,
    );

  const doubtful = cells.find(
    (cell) => readWith('.', cell) !== readWith(',', cell) && (!prefersPoint || cell.includes(',')),
  );
  if (doubtful && !point && !comma)
    throw new InputError(
      `${quote(doubtful)} is ambiguous: it may be ${readWith('.', doubtful)} or ${readWith(',', doubtful)}. Write it with no grouping, or with one more decimal.`,
    );
  return (cell) => readWith(comma ? ',' : '.', cell);
}

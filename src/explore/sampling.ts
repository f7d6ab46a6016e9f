import { range } from '../base/arrays';
import { gridCount, type Inputs, type Range, type Span } from './plan';
import type { Json } from '../graph/values';

/** Seven digits of the span are more than any print can tell, and keep 0.30000000000000004 out of tables. */
export function tidy({ from, to, isWhole }: Span, value: number): number {
  if (isWhole) return Math.round(value) + 0;
  if (value === from || value === to) return value;
  const exponent = Number(
    Math.abs(to - from)
      .toExponential()
      .split('e')[1],
  );
  return Number(value.toFixed(Math.min(Math.max(6 - exponent, 0), 100))) + 0;
}

/** The value at a share of a range. Each option, and each whole number, has an equal part of it. */
function valueAtShare(of: Range, share: number): Json {
  const pick = (count: number) => Math.min(Math.floor(share * count), count - 1);
  if ('options' in of) return of.options[pick(of.options.length)];
  const width = of.to - of.from;
  return of.isWhole
    ? of.from + Math.sign(width) * pick(Math.abs(width) + 1)
    : tidy(of, of.from + share * width);
}

export function evenValues(span: Span, count = gridCount(span)): number[] {
  const { from, to } = span;
  return range(count).map((step) =>
    step === 0
      ? from
      : step === count - 1
        ? to
        : tidy(span, from + ((to - from) * step) / (count - 1)),
  );
}

/** The last input changes fastest. */
export function gridOf(ranges: readonly Range[]): Inputs[] {
  return ranges.reduce<Inputs[]>(
    (variants, of) => {
      const values = 'options' in of ? of.options : evenValues(of);
      return variants.flatMap((inputs) => values.map((value) => [...inputs, value]));
    },
    [[]],
  );
}

/** Points in the unit cube, of which just one lies in each of `count` equal slabs along any axis. */
export function latinHypercube(axes: number, count: number, random: () => number): number[][] {
  const columns = range(axes).map(() => {
    const slabs = range(count);
    for (let last = count - 1; last > 0; last--) {
      const other = Math.floor(random() * (last + 1));
      [slabs[last], slabs[other]] = [slabs[other], slabs[last]];
    }
    return slabs.map((slab) => (slab + random()) / count);
  });
  return range(count).map((point) => columns.map((column) => column[point]));
}

export function inputsAt(ranges: readonly Range[], shares: readonly number[]): Inputs {
  return ranges.map((of, index) => valueAtShare(of, shares[index]));
}

// One input for one value of a result. That may be noisy, move in steps or fail in places, as a mass does with a seed count.

import { MOST_TARGET_TRIES, type Goal, type Span, type Strategy } from './plan';
import { numberIn } from './ranking';
import { evenValues, tidy } from './sampling';

const FIRST_TRIES = 5;
/** A fixed number, so that the search goes the same way on any number of cores. */
const TRIES_AT_ONCE = 2;

interface Probe {
  readonly at: number;
  /** Over the aim, as a share of it. NaN where the variant failed. */
  readonly miss: number;
}

/** Between neighbors that lie on both sides of the aim, or else between those that come nearest to it. */
function nextTries(span: Span, probes: readonly Probe[]): number[] {
  const sorted = probes.toSorted((first, second) => first.at - second.at);
  const distanceOf = ({ miss }: Probe) => (Number.isNaN(miss) ? Number.MAX_VALUE : Math.abs(miss));
  const gaps = sorted.slice(1).map((high, index) => {
    const low = sorted[index];
    const straddles = low.miss * high.miss < 0;
    const shares = straddles ? [low.miss / (low.miss - high.miss), 0.5] : [0.5];
    return {
      // Where nothing straddles, a wide gap is worth more than one more halving of a narrow one.
      priority: straddles
        ? 0
        : Math.min(distanceOf(low), distanceOf(high)) *
          Math.sqrt(Math.abs(span.to - span.from) / (high.at - low.at)),
      tries: shares
        .map((share) => tidy(span, low.at + share * (high.at - low.at)))
        .filter((at) => at > low.at && at < high.at),
    };
  });
  const tries = gaps
    .toSorted((first, second) => first.priority - second.priority || 0)
    .flatMap((gap) => gap.tries);
  return [...new Set(tries)].slice(0, Math.min(TRIES_AT_ONCE, MOST_TARGET_TRIES - probes.length));
}

export function* seekTarget(
  span: Span,
  { aim }: Goal,
  output: number,
  tolerance: number,
): Strategy {
  const probes: Probe[] = [];
  for (
    let tries = [...new Set(evenValues(span, FIRST_TRIES))];
    tries.length > 0;
    tries = nextTries(span, probes)
  ) {
    const rows = yield tries.map((at) => [at]);
    probes.push(
      ...tries.map((at, index) => ({
        at,
        miss: ((numberIn(rows[index], output) ?? NaN) - aim) / (Math.abs(aim) || 1),
      })),
    );
    if (probes.some(({ miss }) => Math.abs(miss) <= tolerance)) return;
  }
}

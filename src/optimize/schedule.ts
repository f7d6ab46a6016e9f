import { InputError } from '../base/errors';
import { clamp } from '../base/math';
import { isRecord } from '../base/plain-data';
import { formatNumber } from '../base/wording';
import type { Chart } from '../base/table';

/** A number for each iteration. The last holds from then on. */
export interface Schedule {
  readonly kind: 'schedule';
  readonly values: Float64Array;
}

export interface Steps {
  readonly from: number;
  readonly to: number;
  /** What each step multiplies by, or adds. Only its size counts: it always leads toward `to`. */
  readonly growth: 'multiply' | 'add';
  readonly rate: number;
  readonly every: number;
  readonly delay: number;
}

export interface Gains {
  readonly target: number;
  readonly proportional: number;
  readonly integral: number;
  readonly derivative: number;
  /** Whether the integral starts again each time that the target is crossed. */
  readonly resets: boolean;
}

export const MOST_ITERATIONS = 10_000;
/** A volume that stays this near its target has arrived. */
const ARRIVED = 0.005;

export function createSchedule(values: readonly number[]): Schedule {
  return { kind: 'schedule', values: Float64Array.from(values) };
}

export function valueAt({ values }: Schedule, iteration: number): number {
  return values[Math.min(iteration, values.length - 1)];
}

function neverArrives(remedy: string): InputError {
  return new InputError(
    `The schedule does not reach its end in ${formatNumber(MOST_ITERATIONS)} iterations. ${remedy}`,
  );
}

export function steppedSchedule({ from, to, growth, rate, every, delay }: Steps): Schedule {
  const isRising = to > from;
  const factor = isRising === rate > 1 ? rate : 1 / rate;
  const values = [from];
  for (let value = from; value !== to; values.push(value)) {
    if (values.length > MOST_ITERATIONS)
      throw neverArrives('Change Rate; and to multiply, keep From and To above 0.');
    if (values.length <= delay || (values.length - delay) % every !== 0) continue;
    const next = growth === 'add' ? value + (isRising ? rate : -rate) : value * factor;
    value =
      Math.abs(next - to) < 1e-9 * Math.abs(to - from)
        ? to
        : clamp(next, Math.min(from, to), Math.max(from, to));
  }
  return createSchedule(values);
}

/**
 * The volume from full to its target, with what is taken out at each step set by a PID controller, after
 * Bender, "Integrated Topology Optimization Design and Process Planning for Additive Manufacturing".
 */
export function controlledSchedule({
  target,
  proportional,
  integral,
  derivative,
  resets,
}: Gains): Schedule {
  const values = [1];
  for (let [total, before] = [0, 1 - target]; values.length <= 2 * MOST_ITERATIONS;) {
    const volume = values[values.length - 1];
    const error = volume - target;
    if (values.length > 1) total = resets && error * before < 0 ? 0 : total + (error + before) / 2;
    values.push(
      clamp(
        volume - (proportional * error + integral * total + derivative * (error - before)),
        0,
        1,
      ),
    );
    before = error;
  }
  const end = values.findLastIndex((volume) => Math.abs(volume - target) >= ARRIVED) + 1;
  if (end > MOST_ITERATIONS)
    throw neverArrives('Raise Proportional, or lower Integral and Derivative.');
  return createSchedule([...values.slice(0, end), target]);
}

export function scheduleChart({ values }: Schedule): Chart {
  return {
    kind: 'chart',
    style: 'line',
    columns: [
      { name: 'iteration', values: values.map((_, iteration) => iteration) },
      { name: 'value', values },
    ],
  };
}

/** The iteration from which no schedule in some descriptions changes. */
export function lastChangeIn(description: unknown): number {
  if (Array.isArray(description)) return Math.max(0, ...description.map(lastChangeIn));
  if (!isRecord(description) || description.kind === 'field' || description.kind === 'direction')
    return 0;
  return description.kind === 'schedule'
    ? (description as unknown as Schedule).values.length - 1
    : lastChangeIn(Object.values(description));
}

// A path with a continuous fiber. The cutter is above the nozzle, so it cuts before the path ends, and the next
// path begins by feeding the fiber down again.

import { range, sum } from '../../base/arrays';
import { InputError } from '../../base/errors';
import { clamp } from '../../base/math';
import { formatNumber } from '../../base/wording';
import { byAxis, type Triple } from '../../geometry/box';
import { distanceBetween, vertexAt } from '../../geometry/mesh/mesh';
import type { MoveLayer } from '../../toolpath/moves';
import type { Printer } from '../../toolpath/printer/printer';
import { Role } from '../../toolpath/roles';
import { plainNumber } from '../text';
import { fiberLines } from './custom-code';
import type { MoveWriter } from './move-writer';

const STEPS = 1e3;
const DECIMALS = 3;

function checkTow(length: number, { cutCode, cutLength }: Printer): void {
  if (cutCode.trim() === '')
    throw new InputError(
      'The toolpath has continuous fiber, and this printer cannot cut it. Set its Cut Code, or turn Continuous Fiber off.',
    );
  if (length < cutLength - 1 / STEPS)
    throw new InputError(
      `A fiber path is ${formatNumber(length, 1)} mm long, and this printer cannot cut one under ${formatNumber(cutLength)} mm. Raise Shortest to that.`,
    );
}

/** Lays the moves with fiber from `first` on, and gives the one after them. */
export function layTow(
  writer: MoveWriter,
  { moves, height }: MoveLayer,
  first: number,
  speeds: Float32Array,
  printer: Printer,
): number {
  const { points, roles, widths } = moves;
  const { fiberAxis, fiberRelative, cutLength } = printer;
  let end = first;
  while (roles[end] === Role.fiber) end++;
  const lengths = range(end - first).map((index) =>
    distanceBetween(points, first + index - 1, first + index),
  );
  const whole = sum(lengths, Number);
  checkTow(whole, printer);

  const feedDown = [
    ...(fiberRelative ? [] : [`G92 ${fiberAxis}0`]),
    `G1 ${fiberAxis}${plainNumber(cutLength)} F${Math.round(60 * printer.retractionSpeed)}`,
  ];
  writer.interject([
    ...fiberLines(printer, 'restart', whole),
    ...(fiberAxis === 'none' ? [] : feedDown),
  ]);
  let fed = cutLength;
  let written = Math.round(STEPS * cutLength);
  const addFeed = () => {
    const steps = Math.round(STEPS * fed);
    if (fiberAxis !== 'none')
      writer.buffer.word(fiberAxis, fiberRelative ? steps - written : steps, DECIMALS);
    written = steps;
  };

  let isCut = false;
  lengths.forEach((length, index) => {
    const move = first + index;
    const [from, to] = [vertexAt(points, move - 1), vertexAt(points, move)];
    const layTo = (point: Triple, addWords?: () => void) =>
      writer.lay(...point, widths[move] * height, speeds[move], addWords);
    if (isCut) return layTo(to);
    const share = clamp((whole - fed) / length, 0, 1) || 0;
    fed += share * length;
    layTo(
      byAxis((axis) => from[axis] + share * (to[axis] - from[axis])),
      addFeed,
    );
    isCut = whole - fed < 0.5 / STEPS;
    if (!isCut) return;
    writer.interject(fiberLines(printer, 'cut', whole));
    layTo(to);
  });
  return end;
}

// The best way for fibers to run under a stress.

import { length3 } from '../base/math';
import { byAxis, type Triple } from '../geometry/box';
import type { PrincipalAxes } from '../geometry/grid/tensors';
import { invertSymmetric, type Material } from './material';

export const AXIS_RULES = ['stiffest', 'largest', 'tension', 'compression'] as const;

/** Of the largest: principal values that differ by less are the same. */
const TIE = 1e-6;

/** Twice the complementary energy with the fibers along one principal axis. */
export function energyAlong(
  material: Material,
): (principal: PrincipalAxes, number: number) => number {
  const softness = invertSymmetric(material.stiffness, 6);
  const [along, coupling] = softness;
  const [, across, between] = softness.subarray(6);
  return (principal, number) => {
    const own = principal.value(number);
    const second = principal.value((number + 1) % 3);
    const third = principal.value((number + 2) % 3);
    return (
      along * own * own +
      across * (second * second + third * third) +
      2 * coupling * own * (second + third) +
      2 * between * second * third
    );
  };
}

/** Gives the number of a principal axis. For a material that is the same every way, the stiffest is the largest. */
export function axisChooser(
  rule: (typeof AXIS_RULES)[number],
  material: Material,
): (principal: PrincipalAxes) => number {
  const { stiffness } = material;
  if (rule === 'tension') return (principal) => principal.best();
  if (rule === 'compression') return (principal) => principal.best((value) => -value);
  if (rule === 'largest' || stiffness[0] <= (1 + TIE) * stiffness[7])
    return (principal) => principal.best(Math.abs);
  const energy = energyAlong(material);
  return (principal) => principal.best((_, number) => -energy(principal, number));
}

/** The direction nearest to `now` among those that have the value of one axis. With no stress that is `now` itself. */
export function nearestAlong(principal: PrincipalAxes, number: number, now: Triple): Triple {
  const { axes, dimensions } = principal;
  const tie =
    TIE *
    Math.max(
      Math.abs(principal.value(0)),
      Math.abs(principal.value(1)),
      Math.abs(principal.value(2)),
    );
  const total = [0, 0, 0];
  for (let other = 0; other < dimensions; other++) {
    if (Math.abs(principal.value(other) - principal.value(number)) > tie) continue;
    const share =
      axes[3 * other] * now[0] + axes[3 * other + 1] * now[1] + axes[3 * other + 2] * now[2];
    for (let axis = 0; axis < 3; axis++) total[axis] += share * axes[3 * other + axis];
  }
  const length = length3(total[0], total[1], total[2]);
  return length > 1e-9 ? byAxis((axis) => total[axis] / length) : principal.axis(number);
}

/** Turns a unit direction toward another that is at most 90° away, by at most an angle. */
export function turnAtMost(
  from: Triple,
  to: Triple,
  { cosine, sine }: { cosine: number; sine: number },
): Triple {
  const along = from[0] * to[0] + from[1] * to[1] + from[2] * to[2];
  if (along >= cosine) return to;
  const aside = byAxis((axis) => to[axis] - along * from[axis]);
  const scale = sine / (length3(...aside) || 1);
  const turned = byAxis((axis) => cosine * from[axis] + scale * aside[axis]);
  const length = length3(...turned);
  return byAxis((axis) => turned[axis] / length);
}

// From the stages of a design to the material that the solver gets, and back.

import { range } from '../../base/arrays';
import { power, square } from '../../base/math';
import { addScaled, productOf, repeated, scaled, summed } from '../../base/numbers';
import { FiberLaw } from '../../mechanics/fiber-law';
import { stiffnessIn, type Material } from '../../mechanics/material';
import type { Entry } from '../../mechanics/physics';
import { PrintedMaterial } from '../anisotropy/printed';
import type { PrintedSpec } from '../anisotropy/specs';
import { coreOf } from '../fibers/walls';
import type { Network, Stage } from '../network';
import { valueAt } from '../schedule';
import type { Setting } from '../setting';
import type { Design, Interpolation, Loaded } from '../study';

export interface Weave {
  readonly channels: readonly Float64Array[];
  /** From a gradient by the channels, to those by the stages. */
  reverse(byChannels: readonly Float64Array[]): Float64Array[];
}

export interface Fabric {
  /** The first is the density that has weight. */
  readonly stages: readonly Stage[];
  /** Only if the material is more than a share of the problem's. */
  readonly law?: FiberLaw;
  readonly entries?: readonly Entry[];
  weave(iteration: number): Weave;
}

/** By site, the share of the material's stiffness, and its derivative. */
export function interpolate(
  density: Float64Array,
  inside: ArrayLike<number>,
  { law, penalty, floor }: Interpolation,
  iteration: number,
) {
  const shares = new Float64Array(density.length);
  const slopes = new Float64Array(density.length);
  const strength = valueAt(penalty, iteration);
  const isPower = law === 'simp';
  for (let site = 0; site < density.length; site++) {
    if (!inside[site]) continue;
    // The PDE filter can undershoot a little.
    const amount = Math.max(density[site], 0);
    const ratio = isPower
      ? strength === 3
        ? amount * amount
        : power(amount, strength - 1)
      : 1 / (1 + strength * (1 - amount));
    shares[site] = floor + (1 - floor) * amount * ratio;
    slopes[site] = (1 - floor) * (isPower ? strength * ratio : (1 + strength) * square(ratio));
  }
  return { shares, slopes };
}

function plainFabric(density: Stage, inside: Float64Array, rule: Interpolation): Fabric {
  return {
    stages: [density],
    weave(iteration) {
      const { shares, slopes } = interpolate(density.values, inside, rule, iteration);
      return { channels: [shares], reverse: ([byShares]) => [productOf(byShares, slopes)] };
    },
  };
}

function fiberFabric(
  [density, moments]: readonly Stage[],
  law: FiberLaw,
  inside: Float64Array,
  rule: Interpolation,
): Fabric {
  return {
    stages: [density, moments],
    law,
    entries: law.entries,
    weave(iteration) {
      const { shares, slopes } = interpolate(density.values, inside, rule, iteration);
      const solid = law.stiffness(moments.values);
      return {
        channels: solid.map((entry) => productOf(entry, shares)),
        reverse: (byChannels) => [
          productOf(summed(byChannels, solid), slopes),
          law.reverse(moments.values, byChannels, shares),
        ],
      };
    },
  };
}

/** The wall displaces the core. */
function wallAndCoreFabric(
  mass: Stage,
  law: FiberLaw,
  coreMaterial: Material,
  inside: Float64Array,
  rule: Interpolation,
): Fabric {
  const [core, wall, moments] = mass.sources;
  const ofCore = law.entries.map(([row, column]) => stiffnessIn(coreMaterial, 2)[3 * row + column]);
  return {
    stages: [mass, core, wall, moments],
    entries: law.entries,
    weave(iteration) {
      const [inner, outer] = [
        interpolate(core.values, inside, rule, iteration),
        interpolate(wall.values, inside, { ...rule, floor: 0 }, iteration),
      ];
      const room = addScaled(inside.slice(), outer.shares, -1);
      const ofWall = law.stiffness(moments.values);
      const coreShares = productOf(inner.shares, room);
      return {
        channels: range(ofCore.length).map((entry) =>
          addScaled(scaled(coreShares, ofCore[entry]), ofWall[entry], outer.shares),
        ),
        reverse(byChannels) {
          const byCore = summed(byChannels, ofCore);
          const byWall = addScaled(summed(byChannels, ofWall), productOf(byCore, inner.shares), -1);
          return [
            new Float64Array(room.length),
            productOf(productOf(byCore, room), inner.slopes),
            productOf(byWall, outer.slopes),
            law.reverse(moments.values, byChannels, outer.shares),
          ];
        },
      };
    },
  };
}

function printedFabric(spec: PrintedSpec, shape: Stage, setting: Setting): Fabric {
  const [material, [distances]] = [new PrintedMaterial(spec, setting), shape.sources];
  return {
    stages: [shape, distances],
    entries: material.law.entries,
    weave() {
      const { channels, reverse } = material.weave(distances.values);
      return {
        channels,
        reverse: (byChannels) => [new Float64Array(shape.values.length), reverse(byChannels)],
      };
    },
  };
}

export function fabricOf(design: Design, rule: Loaded, network: Network, setting: Setting): Fabric {
  const { problem, sites } = setting;
  const stage = network.add(design);
  const { step } = design;
  const inside = repeated(problem.inside, sites.length);
  const lawFor = (across?: number) =>
    new FiberLaw(problem.material, problem.grid.dimensions, across);
  if (rule.regime === 'elastic' && step.is === 'fibers')
    return fiberFabric(stage.sources, lawFor(step.across), inside, rule);
  if (rule.regime === 'elastic' && step.is === 'wall-and-core')
    return wallAndCoreFabric(stage, lawFor(), coreOf(step, problem.material), inside, rule);
  if (rule.regime === 'elastic' && step.is === 'printed')
    return printedFabric(step, stage, setting);
  return plainFabric(stage, inside, rule);
}

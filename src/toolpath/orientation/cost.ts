// Bender's cost of a print, from "Integrated Topology Optimization Design and Process Planning for Additive Manufacturing".

import type { Stance } from '../../geometry/columns/mesh-caster';

export interface Rates {
  readonly layerHeight: number;
  /** The share of a column that is material. */
  readonly fill: number;
  /** In cents: for a mm³ of support, a layer, a mm² that is printed, and a mm² that support has touched. */
  readonly supportRate: number;
  readonly layerRate: number;
  readonly areaRate: number;
  readonly finishRate: number;
  /** Whether the supports count in the printed area. That of the part alone is the same in every pose. */
  readonly printsSupports: boolean;
}

export function costOf({ volume, touched, height }: Stance, partVolume: number, rates: Rates) {
  const support = rates.fill * volume;
  const layers = Math.ceil(height / rates.layerHeight - 1e-6);
  const printed = (partVolume + (rates.printsSupports ? support : 0)) / rates.layerHeight;
  const cost =
    rates.supportRate * support +
    rates.layerRate * layers +
    rates.areaRate * printed +
    rates.finishRate * touched;
  return { support, layers, printed, touched, cost };
}

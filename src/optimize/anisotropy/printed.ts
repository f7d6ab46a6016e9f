// The material of an outline that is molded, or printed as a crust with infill, or as offsets.

import { direction } from '../../base/math';
import { addScaled, productOf, repeated, scaled, summed } from '../../base/numbers';
import { FiberLaw } from '../../mechanics/fiber-law';
import { beadMaterialOf, sparseSheet } from '../../mechanics/printed-materials';
import { stiffnessIn, turnAboutZ } from '../../mechanics/material';
import { bodyOf } from '../../mechanics/problem';
import type { DesignMap } from '../maps/map';
import type { Setting } from '../setting';
import { blendOf, solidSlope, solidStep } from './blend';
import { partsOfDistances } from './distance';
import { cellSide } from './outline';
import type { PrintedSpec } from './specs';

/** The stiffness of a void, as a share of the material's. */
const ERSATZ = 1e-3;

/** Whole tensors are blended, and never moduli. */
export class PrintedMaterial {
  readonly law: FiberLaw;
  readonly reach: number;
  readonly isAligned: boolean;
  /** By site, 1 if it can carry anything. */
  readonly body: Float64Array;
  /** For each entry. */
  private readonly solid: number[];
  private readonly infill: number[];

  constructor(
    readonly spec: PrintedSpec,
    { problem, sites }: Setting,
  ) {
    const beads = spec.beads ?? beadMaterialOf(problem.material);
    const entriesOf = (matrix: Float64Array) =>
      this.law.entries.map(([row, column]) => matrix[3 * row + column]);
    this.law = new FiberLaw(beads, 2);
    this.reach = spec.reach * cellSide(problem.grid);
    this.isAligned =
      spec.model === 'offset' || (spec.model === 'crust-pattern' && spec.crust === 'aligned');
    this.body = repeated(bodyOf(problem), sites.length);
    this.solid = entriesOf(stiffnessIn(problem.material, 2));
    this.infill =
      spec.model === 'molded'
        ? this.solid
        : entriesOf(
            spec.infill === 'rasters'
              ? scaled(stiffnessIn(turnAboutZ(beads, spec.angle), 2), spec.density)
              : sparseSheet(problem.material, spec.density),
          );
  }

  get infillShare(): number {
    return this.spec.model === 'molded' ? 1 : this.spec.density;
  }

  /** The channels of the material, and the way back from a gradient by them to that by the distances. */
  weave(distances: Float64Array) {
    const { spec, law, reach, isAligned, body, solid, infill } = this;
    const { bulk, bulkSlopes, crust, crustSlopes } = blendOf(spec, distances, reach);
    const { moments } = partsOfDistances(distances);
    const ofCrust = isAligned ? law.stiffness(moments) : solid;
    const voids = bulk.map((share, site) => ERSATZ * (1 - share - crust[site]));
    const channels = solid.map((entry, index) =>
      productOf(
        addScaled(addScaled(scaled(voids, entry), bulk, infill[index]), crust, ofCrust[index]),
        body,
      ),
    );
    const reverse = (given: readonly Float64Array[]) => {
      const gradient = new Float64Array(distances.length);
      const byChannels = given.map((slopes) => productOf(slopes, body));
      const { toOutline: byDistance, moments: byMoments } = partsOfDistances(gradient);
      const byVoid = summed(byChannels, solid);
      addScaled(byDistance, addScaled(summed(byChannels, infill), byVoid, -ERSATZ), bulkSlopes);
      addScaled(byDistance, addScaled(summed(byChannels, ofCrust), byVoid, -ERSATZ), crustSlopes);
      if (isAligned) byMoments.set(law.reverse(moments, byChannels, crust));
      return gradient;
    };
    return { channels, reverse };
  }
}

const ENTRY_NAMES = ['xx', 'yy', 'xy'];

/** It gives 1 within the part's outer edge, whatever fills that. Half of a crust lies outside the outline. */
export function createPrinted(spec: PrintedSpec, setting: Setting): DesignMap {
  const material = new PrintedMaterial(spec, setting);
  const { reach, law, isAligned } = material;
  const { cosine, sine } = direction(spec.angle);
  const beyond = spec.model === 'crust-pattern' ? 0.5 : 0;
  const hasRasters = spec.model === 'crust-pattern' && spec.infill === 'rasters';
  const fibers = ([distances]: readonly Float64Array[]) => {
    const { bulk, crust } = blendOf(spec, distances, reach);
    const { moments } = partsOfDistances(distances);
    const rasters = [cosine * cosine, sine * sine, cosine * sine];
    return moments.map((moment, at) => {
      const site = at % bulk.length;
      return hasRasters && (!isAligned || bulk[site] > crust[site])
        ? rasters[(at - site) / bulk.length]
        : moment;
    });
  };
  return {
    isDensity: true,
    forward: ([distances]) =>
      partsOfDistances(distances).toOutline.map((distance) => solidStep(distance / reach - beyond)),
    reverse(gradient, [distances]) {
      const byDistances = new Float64Array(distances.length);
      byDistances.set(
        partsOfDistances(distances).toOutline.map(
          (distance, site) => (gradient[site] * solidSlope(distance / reach - beyond)) / reach,
        ),
      );
      return [byDistances];
    },
    fibers: isAligned || hasRasters ? fibers : undefined,
    views([distances]) {
      const { bulk, crust } = blendOf(spec, distances, reach);
      const { channels } = material.weave(distances);
      return [
        { name: 'crust', values: crust },
        { name: 'infill', values: bulk },
        ...law.entries.map(([row, column], entry) => ({
          name: `stiffness ${ENTRY_NAMES[row]} ${ENTRY_NAMES[column]}`,
          values: channels[entry],
        })),
      ];
    },
  };
}

import { square } from '../../base/math';
import type { Field } from '../../geometry/field/field';
import type { Layer } from '../../geometry/layers/layers';
import { PointGrid } from '../../geometry/plane/point-grid';
import { regionArea } from '../../geometry/plane/region';
import { cellTrimmer } from '../../geometry/power/trim';
import { areaDomain, sizeSampler } from '../domain';
import { lattice } from '../seeds';
import { divideLayer, livingCount, type Sites } from './cells';

const SURVEY_POINTS = 200;

/** What density control aims for. */
export interface DensityTarget {
  /** How many living cells a layer should have. */
  count(layer: Layer): number;
  /** The area that a cell should have at a point. */
  area(x: number, y: number, z: number): number;
}

/** The density that the seeds give a layer while no cell has grown, place by place. */
export function densityOfSeeds(reference: Layer, seeds: Sites): DensityTarget {
  const { cells, diagram } = divideLayer(reference, seeds);
  const areaPerCell = regionArea(reference.region) / livingCount(cells);
  const trim = cellTrimmer(diagram, reference.region);
  const nearest = new PointGrid(seeds.sites);
  const areas = new Map<number, number>();

  return {
    count: (layer) => regionArea(layer.region) / areaPerCell,
    area(x, y) {
      const seed = nearest.nearest(x, y);
      const area = areas.get(seed) ?? (regionArea(trim(seed)) || areaPerCell);
      areas.set(seed, area);
      return area;
    },
  };
}

export function densityOfField(cellSize: Field): DensityTarget {
  const size = sizeSampler(cellSize, 'Cell Size');
  const area = (x: number, y: number, z: number) => square(size(x, y, z));

  const count = ({ region, z }: Layer): number => {
    const domain = areaDomain(region, z);
    const survey = domain.measure > 1 ? lattice(domain, SURVEY_POINTS) : [];
    let total = 0;
    for (let at = 0; at < survey.length; at += 3) total += 1 / area(survey[at], survey[at + 1], z);
    return (domain.measure * total) / (survey.length / 3 || 1);
  };
  return { count, area };
}

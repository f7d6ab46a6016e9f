import type { Region } from '../plane/region';
import { commonLevels, layersAt, regionsFor, type Layers } from './layers';

/** What planar operations work on. Beside layers, a lone region stands for itself in each of them. */
export type Shape = Region | Layers;

export interface AlignedShapes {
  /** For each layer, the region of each shape. */
  readonly rows: Region[][];
  /** Makes one region a row into a shape again. */
  assemble(regions: readonly Region[]): Shape;
}

export function alignShapes(shapes: readonly Shape[]): AlignedShapes {
  const stacks = shapes.filter((shape) => shape.kind === 'layers');
  if (stacks.length === 0) {
    const regions = shapes.filter((shape) => shape.kind === 'region');
    return { rows: [regions], assemble: ([region]) => region };
  }

  const levels = commonLevels(stacks.map((stack) => stack.layers));
  const columns = shapes.map((shape) => regionsFor(levels, shape));
  return {
    rows: levels.map((_, level) => columns.map((column) => column[level])),
    assemble: (regions) => layersAt(levels, regions),
  };
}

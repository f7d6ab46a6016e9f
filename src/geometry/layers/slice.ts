import { countUpTo, range } from '../../base/arrays';
import { bucketItems, sortIntoBuckets } from '../../base/buckets';
import { InputError } from '../../base/errors';
import { roundToNanometer } from '../../base/math';
import { greatestOf } from '../../base/numbers';
import { formatNumber, formatSize } from '../../base/wording';
import { boxSize, isEmptyBox, type Box } from '../box';
import type { Mesh } from '../mesh/mesh';
import type { Level } from './layers';
import { cutSection, type Section } from './section';

const MOST_LAYERS = 50_000;

/**
 * The layers above the bed whose middles lie within a box. They are counted from z = 0, not from the
 * box, so that parts that are sliced apart line up.
 */
export function levelsThrough(box: Box, height: number): Level[] {
  if (isEmptyBox(box)) return [];
  const layersBelow = (z: number) => Math.floor(roundToNanometer(z / height) + 0.5);
  const first = Math.max(0, layersBelow(box.min[2]));
  const count = Math.max(0, layersBelow(box.max[2]) - first);
  if (count > MOST_LAYERS) {
    throw new InputError(
      `That makes ${formatNumber(count)} layers, and the limit is ${formatNumber(MOST_LAYERS)}. ` +
        'Raise the layer height or scale the part down.',
    );
  }
  return range(count).map((index) => ({
    z: roundToNanometer((first + index + 1) * height),
    height,
  }));
}

/** The same, for a part that must have some. `remedy` says how to make it taller. */
export function levelsOfPart(box: Box, height: number, remedy: string): Level[] {
  const levels = levelsThrough(box, height);
  if (levels.length > 0) return levels;
  throw new InputError(
    `The part, ${formatSize(boxSize(box))}, does not rise half a layer above the bed. ${remedy}`,
  );
}

/** The height at which a layer is cut. */
export function middleOf({ z, height }: Level): number {
  return z - height / 2;
}

/** For each of the rising `heights`, the triangles that it cuts. */
export function trianglesAtHeights(mesh: Mesh, heights: readonly number[]): Uint32Array[] {
  const { positions, triangles } = mesh;
  const planesBelow = new Uint32Array(positions.length / 3);
  for (let vertex = 0; vertex < planesBelow.length; vertex++) {
    planesBelow[vertex] = countUpTo(heights, positions[3 * vertex + 2]);
  }

  const buckets = sortIntoBuckets(heights.length, (put) => {
    for (let corner = 0, triangle = 0; corner < triangles.length; corner += 3, triangle++) {
      const a = planesBelow[triangles[corner]];
      const b = planesBelow[triangles[corner + 1]];
      const c = planesBelow[triangles[corner + 2]];
      const end = Math.max(a, b, c);
      for (let plane = Math.min(a, b, c); plane < end; plane++) put(plane, triangle);
    }
  });
  // Copies, since sending a view to a worker would send the whole array behind it.
  return heights.map((_, plane) => bucketItems(buckets, plane).slice());
}

/** Cuts a mesh at each of the rising `heights`. */
export function sliceMesh(mesh: Mesh, heights: readonly number[], resolution: number): Section[] {
  return trianglesAtHeights(mesh, heights).map((candidates, plane) =>
    cutSection(mesh, candidates, heights[plane], resolution),
  );
}

/** A warning for gaps that are wide enough to show in the print. */
export function describeGaps(sections: readonly Section[]): string | undefined {
  const gaps = sections.map((section) => section.widestGap).filter((gap) => gap > 0.01);
  if (gaps.length === 0) return undefined;
  return (
    `Closed gaps of up to ${formatNumber(greatestOf(gaps))} mm in the outlines of ${gaps.length} of ` +
    `${sections.length} sections. Check them before you print.`
  );
}

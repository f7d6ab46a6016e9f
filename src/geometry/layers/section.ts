import { boxAround, boxesMeet } from '../box';
import type { Mesh } from '../mesh/mesh';
import { uniteRings } from '../plane/clipper';
import { ringArea, ringsOf, type Region, type Ring } from '../plane/region';
import { simplifyRings } from '../plane/simplify';
import { closeGaps } from './close-gaps';

export interface Section {
  readonly region: Region;
  /** The widest gap that had to be bridged to close the outlines; 0 for a closed mesh. */
  readonly widestGap: number;
}

/**
 * Where triangles cross a plane. Each segment runs, with the material on its left, from a mesh edge
 * that goes down through the plane to one that comes up. An edge is its upper vertex, then its lower.
 */
interface Segments {
  readonly count: number;
  readonly entries: Uint32Array;
  readonly exits: Uint32Array;
}

/** A vertex on the plane counts as above it, so that no triangle is ever cut along an edge. */
function cutTriangles(
  { positions, triangles }: Mesh,
  candidates: Uint32Array,
  z: number,
): Segments {
  const entries = new Uint32Array(2 * candidates.length);
  const exits = new Uint32Array(2 * candidates.length);
  let count = 0;

  for (let index = 0; index < candidates.length; index++) {
    const first = 3 * candidates[index];
    let from = triangles[first + 2];
    let fromAbove = positions[3 * from + 2] >= z;
    let crossed = false;
    for (let corner = first; corner < first + 3; corner++) {
      const to = triangles[corner];
      const toAbove = positions[3 * to + 2] >= z;
      if (fromAbove !== toAbove) {
        const edges = fromAbove ? entries : exits;
        edges[2 * count] = fromAbove ? from : to;
        edges[2 * count + 1] = fromAbove ? to : from;
        crossed = true;
      }
      from = to;
      fromAbove = toAbove;
    }
    if (crossed) count++;
  }
  return { count, entries, exits };
}

function hashEdge(edges: Uint32Array, segment: number): number {
  const hash = Math.imul(edges[2 * segment], 0x9e3779b1) ^ edges[2 * segment + 1];
  return Math.imul(hash, 0x85ebca6b) >>> 7;
}

/**
 * Gives each segment the one that enters where it exits, or -1. Matching by mesh edge needs no
 * tolerance. Where more than two faces share an edge, any pairing has the same winding numbers.
 */
function linkSegments({ count, entries, exits }: Segments) {
  const mask = (2 << (32 - Math.clz32(count))) - 1;
  const table = new Int32Array(mask + 1).fill(-1);
  for (let segment = 0; segment < count; segment++) {
    let slot = hashEdge(entries, segment) & mask;
    while (table[slot] >= 0) slot = (slot + 1) & mask;
    table[slot] = segment;
  }

  const successors = new Int32Array(count).fill(-1);
  const followsAnother = new Uint8Array(count);
  for (let segment = 0; segment < count; segment++) {
    for (let slot = hashEdge(exits, segment) & mask; table[slot] >= 0; slot = (slot + 1) & mask) {
      const other = table[slot];
      if (followsAnother[other] || entries[2 * other] !== exits[2 * segment]) continue;
      if (entries[2 * other + 1] !== exits[2 * segment + 1]) continue;
      successors[segment] = other;
      followsAnother[other] = 1;
      break;
    }
  }
  return { successors, followsAnother };
}

function traceContours({ positions }: Mesh, segments: Segments, z: number) {
  const { successors, followsAnother } = linkSegments(segments);
  const traced = new Uint8Array(segments.count);
  const points = new Float64Array(2 * segments.count + 2);
  let length = 0;

  const addCrossing = (edges: Uint32Array, segment: number): void => {
    const upper = 3 * edges[2 * segment];
    const lower = 3 * edges[2 * segment + 1];
    const share = (positions[upper + 2] - z) / (positions[upper + 2] - positions[lower + 2]);
    points[length++] = positions[upper] + share * (positions[lower] - positions[upper]);
    points[length++] = positions[upper + 1] + share * (positions[lower + 1] - positions[upper + 1]);
  };

  const trace = (first: number): Float64Array => {
    length = 0;
    for (let segment = first; segment >= 0 && !traced[segment]; segment = successors[segment]) {
      traced[segment] = 1;
      addCrossing(segments.entries, segment);
      if (successors[segment] < 0) addCrossing(segments.exits, segment);
    }
    return points.slice(0, length);
  };

  const chains: Float64Array[] = [];
  const rings: Ring[] = [];
  for (let first = 0; first < segments.count; first++) {
    if (!followsAnother[first]) chains.push(trace(first));
  }
  for (let first = 0; first < segments.count; first++) if (!traced[first]) rings.push(trace(first));
  return { rings, chains };
}

/** Above this many outlines, uniting them twice is cheaper than comparing each pair. */
const MOST_OUTLINES_TO_COMPARE = 32;

function outlinesMayTouch(rings: readonly Ring[]): boolean {
  if (rings.length < 2) return false;
  const boxes = rings.filter((ring) => ringArea(ring) > 0).map((ring) => boxAround(ring, 2));
  if (boxes.length > MOST_OUTLINES_TO_COMPARE) return true;
  return boxes.some((box, index) => boxes.slice(0, index).some((other) => boxesMeet(box, other)));
}

/**
 * Cuts a mesh at height `z`, looking only at the `candidates` among its triangles. Overlapping
 * shells are united by nonzero winding, and outlines keep within `resolution` of the true ones.
 */
export function cutSection(
  mesh: Mesh,
  candidates: Uint32Array,
  z: number,
  resolution: number,
): Section {
  const { rings, chains } = traceContours(mesh, cutTriangles(mesh, candidates, z), z);
  const mended = chains.length > 0 ? closeGaps(chains) : { rings: [], widestGap: 0 };

  // Simplifying first makes the union cheap, but would pull apart shells that touch along a curve.
  const all = [...rings, ...mended.rings];
  const apart = outlinesMayTouch(all) ? ringsOf(uniteRings(all)) : all;
  return { region: uniteRings(simplifyRings(apart, resolution)), widestGap: mended.widestGap };
}

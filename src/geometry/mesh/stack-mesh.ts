// A closed surface through a stack of sections, however they branch and join.
//
// Between two sections lies a waist: what they have in common, shrunk by a hair. It is strictly inside
// both, so the band from each section to the waist is a plain polygon with holes. A point of the waist
// takes the height of the section that it is beside, and the bands that are left a hair wide collapse.

import earcut, { refine } from 'earcut';
import { groupBy, range } from '../../base/arrays';
import { length2 } from '../../base/math';
import { createRandom } from '../../base/random';
import { byAxis, type Triple } from '../box';
import { intersect, offset } from '../plane/clipper';
import { outlineOfRings } from '../plane/islands';
import { EMPTY_REGION, regionFromRings, ringsOf, type Region, type Ring } from '../plane/region';
import { RegionIndex } from '../plane/region-index';
import { simplifyRegion } from '../plane/simplify';
import { collapseShortEdges } from './collapse-edges';
import { findTwins, nextCorner } from './edges';
import { areaNormal, createMesh, type Mesh } from './mesh';

/** In mm. If a triangulation fails at one, the next moves every point of the waists. */
const HAIRS = [0.002, 0.0033, 0.0047];
/** Ear clipping drops points that are exactly in line, so it sees them this far off. */
const JITTER = 2e-6;
/** In steps. A floor that runs farther than this between two sections could cut through a bump, and is terraced. */
const LONGEST_RAMP = 1.5;

/** In mm². More than this is no rounding error. */
const MOST_PATCHED = 0.2;

/** Uneven, since a chord may pass a row of like bumps and touch between each two. */
const CHORD_PROBES = [0.5, 0.19, 0.37, 0.83];

const MOST_VERTICES = 1 << 26;

/** Rings, with the number of the vertex at which each begins. */
interface Contours {
  readonly rings: readonly Ring[];
  readonly starts: readonly number[];
}

class StackMesher {
  patchedArea = 0;
  private readonly positions: number[] = [];
  private readonly triangles: number[] = [];
  /** By vertex, the next on its ring; and the edges so far that are on no ring. */
  private readonly following: number[] = [];
  private readonly chords = new Set<number>();
  private readonly random = createRandom(1);

  constructor(private readonly hair: number) {}

  build(sections: readonly Region[], heights: readonly number[]): Mesh {
    const { hair } = this;
    // Booleans leave spikes and doubled points as small as their grid, which no triangulation survives.
    const tidy = (region: Region) => simplifyRegion(region, hair / 5);
    const padded = [EMPTY_REGION, ...sections.map(tidy), EMPTY_REGION];
    const contours = padded.map((section, level) =>
      this.addContours(section, () => heights[level]),
    );
    const indexes = padded.map((section) => new RegionIndex(section));
    const firstLoose = this.positions.length / 3;

    for (let level = 0; level + 1 < padded.length; level++) {
      const [z, top] = [heights[level], heights[level + 1]];
      const shared = tidy(offset(intersect(padded[level], padded[level + 1]), -hair));
      const waist = this.addContours(shared, (x, y) => {
        const [below, above] = [level, level + 1].map((side) =>
          indexes[side].isNearBoundary(x, y, 3 * hair),
        );
        return below === above ? (z + top) / 2 : above ? top : z;
      });
      const floorStart = this.triangles.length;
      this.addFaces(this.bandFaces(contours[level + 1], waist).toReversed(), () => 0, -hair);
      this.terrace(floorStart, firstLoose, top);
      this.addFaces(
        this.bandFaces(contours[level], waist),
        (from, to) => (this.hidesSection(from, to, top, indexes[level + 1]) ? (z - top) / 4 : 0),
        hair,
      );
    }
    const mesh = createMesh(new Float64Array(this.positions), new Uint32Array(this.triangles));
    return collapseShortEdges(mesh, firstLoose, 4 * hair);
  }

  private addContours(region: Region, heightAt: (x: number, y: number) => number): Contours {
    const rings = ringsOf(region);
    const starts = rings.map((ring) => {
      for (let at = 0; at < ring.length; at += 2)
        this.positions.push(ring[at], ring[at + 1], heightAt(ring[at], ring[at + 1]));
      const start = this.following.length;
      for (let point = 1; point <= ring.length / 2; point++)
        this.following.push(start + (point % (ring.length / 2)));
      return start;
    });
    return { rings, starts };
  }

  /** Covers a section less the waist, facing up. */
  private bandFaces(section: Contours, waist: Contours): number[] {
    const vertices = [
      ...section.rings.map((ring, index) =>
        range(ring.length / 2).map((point) => section.starts[index] + point),
      ),
      ...waist.rings.map((ring, index) =>
        range(ring.length / 2)
          .map((point) => waist.starts[index] + point)
          .toReversed(),
      ),
    ];
    const rings = vertices.map(
      (loop) =>
        new Float64Array(
          loop.flatMap((vertex) =>
            [0, 1].map((axis) => this.positions[3 * vertex + axis] + JITTER * this.random()),
          ),
        ),
    );
    const outlines = rings.length > 0 ? outlineOfRings(regionFromRings(rings)) : [];

    const faces = groupBy(range(rings.length), (ring) => outlines[ring]).flatMap((group) => {
      const members = group.toSorted(
        (a, b) => Number(outlines[b] === b) - Number(outlines[a] === a),
      );
      const { points, ends } = regionFromRings(members.map((member) => rings[member]));
      const numbers = members.flatMap((member) => vertices[member]);
      const corners = outlines[members[0]] === members[0] ? earcut(points, ends.slice(0, -1)) : [];
      refine(corners, points);
      return corners.map((corner) => numbers[corner]);
    });
    return faces.concat(this.patches(vertices, faces));
  }

  /** A chord of a roof that lay in the upper plane would hide the section there, so it hangs down. */
  private hidesSection(from: number, to: number, top: number, upper: RegionIndex): boolean {
    if (this.pointAlong(from, to, 0.5)[2] < top - this.hair) return false;
    return !CHORD_PROBES.every((share) => {
      const [x, y] = this.pointAlong(from, to, share);
      return upper.isNearBoundary(x, y, 5 * this.hair);
    });
  }

  private pointAlong(from: number, to: number, share: number): Triple {
    return byAxis(
      (axis) =>
        (1 - share) * this.positions[3 * from + axis] + share * this.positions[3 * to + axis],
    );
  }

  /** Ear clipping gives up on rings that touch or cross by a rounding error. Fans close what it left open. */
  private patches(loops: readonly number[][], faces: readonly number[]): number[] {
    const open = new Set<number>();
    const add = (from: number, to: number) =>
      open.delete(to * MOST_VERTICES + from) || open.add(from * MOST_VERTICES + to);
    for (const loop of loops) loop.forEach((from, at) => add(from, loop[(at + 1) % loop.length]));
    faces.forEach((from, corner) => add(faces[nextCorner(corner)], from));

    const edges = [...open].map((key) => [Math.floor(key / MOST_VERTICES), key % MOST_VERTICES]);
    const fans: number[] = [];
    for (let first = edges.pop(); first; first = edges.pop()) {
      for (let at = first[1]; at !== first[0];) {
        const next = edges.findIndex(([from]) => from === at);
        if (next < 0) break;
        const [[, to]] = edges.splice(next, 1);
        if (to !== first[0]) {
          fans.push(first[0], at, to);
          this.patchedArea += Math.abs(areaNormal(this.positions, first[0], at, to)[2]) / 2;
        }
        at = to;
      }
    }
    return fans;
  }

  /** Two bands may both draw the same chord across a ring. The second then bends it, so that no edge has four faces. */
  private addFaces(
    faces: readonly number[],
    sagOf: (from: number, to: number) => number,
    bend: number,
  ): void {
    const { positions } = this;
    const keyOf = (from: number, to: number) =>
      Math.min(from, to) * MOST_VERTICES + Math.max(from, to);
    const middles = new Map<number, number>();
    faces.forEach((from, corner) => {
      const to = faces[nextCorner(corner)];
      if (from > to || this.following[from] === to || this.following[to] === from) return;
      const rise = sagOf(from, to) || (this.chords.has(keyOf(from, to)) ? bend : 0);
      if (rise === 0) return void this.chords.add(keyOf(from, to));
      const [x, y, z] = this.pointAlong(from, to, 0.5);
      middles.set(keyOf(from, to), positions.push(x, y, z + rise) / 3 - 1);
      this.following.push(-1);
    });

    const add = (face: readonly number[]): void => {
      const side =
        middles.size > 0
          ? face.findIndex((from, corner) => middles.has(keyOf(from, face[(corner + 1) % 3])))
          : -1;
      if (side < 0) return void this.triangles.push(...face);
      const [from, to, apex] = range(3).map((step) => face[(side + step) % 3]);
      const middle = middles.get(keyOf(from, to)) ?? from;
      add([from, middle, apex]);
      add([middle, to, apex]);
    };
    for (let corner = 0; corner < faces.length; corner += 3) add(faces.slice(corner, corner + 3));
  }

  /** Lifts to `top` the points of the waist from which a floor would rise too gently. */
  private terrace(start: number, firstLoose: number, top: number): void {
    const { positions, triangles } = this;
    const lifted: number[] = [];
    for (let corner = start; corner < triangles.length; corner += 3) {
      const face = triangles.slice(corner, corner + 3);
      const [x, y, z] = areaNormal(positions, face[0], face[1], face[2]);
      if (Math.abs(z) > LONGEST_RAMP * length2(x, y))
        lifted.push(...face.filter((vertex) => vertex >= firstLoose));
    }
    for (const vertex of lifted) positions[3 * vertex + 2] = top;
  }
}

/**
 * The solid with these sections. Nothing, if it cannot be closed. `heights` has theirs, between those of
 * an empty plane below and one above.
 */
export function meshStack(
  sections: readonly Region[],
  heights: readonly number[],
): Mesh | undefined {
  for (const hair of HAIRS) {
    const mesher = new StackMesher(hair);
    const mesh = mesher.build(sections, heights);
    if (mesher.patchedArea < MOST_PATCHED && findTwins(mesh).every((twin) => twin >= 0))
      return mesh;
  }
  return undefined;
}

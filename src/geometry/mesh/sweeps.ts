// Solids from flat shapes and curves.

import { concatenate, range } from '../../base/arrays';
import { InputError } from '../../base/errors';
import { direction, length2 } from '../../base/math';
import { formatNumber } from '../../base/wording';
import { boxSize } from '../box';
import { isClosed, pointsAlong, sharesAlong } from '../curve-shapes';
import { islandsOf } from '../plane/islands';
import {
  regionBox,
  regionCentroid,
  regionFromRings,
  ringsOf,
  type Region,
  type Ring,
} from '../plane/region';
import { weldEqualVertices } from '../repair/weld';
import { createMesh, flipMesh, joinMeshes, meshVolume, vertexAt, type Mesh } from './mesh';
import { revolve, type ProfilePoint } from './primitives';
import { capTriangles, polygonNormal, triangulateFace } from './triangulate';

const MOST_VERTICES = 4_000_000;
/** A twisted solid gets a new ring at least this often, in degrees. */
const TWIST_PER_STEP = 2;

function checkVertexCount(count: number): void {
  if (count > MOST_VERTICES)
    throw new InputError(`That takes over ${formatNumber(MOST_VERTICES)} points, the limit.`);
}

/** Bands between levels of equally many points, for rings that end at `ends` within a level. */
function bandTriangles(levels: number, ends: ArrayLike<number>): number[] {
  const width = ends[ends.length - 1];
  const triangles: number[] = [];
  for (let base = 0; base < (levels - 1) * width; base += width) {
    for (let ring = 0, start = 0; ring < ends.length; start = ends[ring++]) {
      for (let point = start; point < ends[ring]; point++) {
        const [here, next] = [base + point, base + (point + 1 < ends[ring] ? point + 1 : start)];
        // Alternating the diagonal keeps a twisted face from bulging to one side.
        if ((point + base / width) % 2)
          triangles.push(here, next, next + width, here, next + width, here + width);
        else triangles.push(here, next, here + width, next, next + width, here + width);
      }
    }
  }
  return triangles;
}

/** Into how many pieces the edge from the point at `from` is cut. */
function pieceCount(ring: Ring, from: number, longest: number): number {
  const to = (from + 2) % ring.length;
  const length = length2(ring[to] - ring[from], ring[to + 1] - ring[from + 1]);
  return Math.max(1, Math.ceil(length / longest));
}

function subdivide(ring: Ring, longest: number): Ring {
  const points = range(ring.length / 2).flatMap((point) => {
    const [from, to] = [2 * point, (2 * point + 2) % ring.length];
    const [alongX, alongY] = [ring[to] - ring[from], ring[to + 1] - ring[from + 1]];
    const count = pieceCount(ring, from, longest);
    return range(count).flatMap((step) => [
      ring[from] + (alongX * step) / count,
      ring[from + 1] + (alongY * step) / count,
    ]);
  });
  return Float64Array.from(points);
}

export interface Extrusion {
  readonly height: number;
  /** Degrees, from bottom to top. */
  readonly twist: number;
  /** The scale at the top. */
  readonly taper: number;
}

/** Ear clipping may skip the points within a straight edge, so they get flat triangles of their own. */
function capOf(coarse: readonly Ring[], fine: readonly Ring[], longest: number): number[] {
  const places: number[] = [];
  const slivers: number[] = [];
  let start = 0;
  coarse.forEach((ring, index) => {
    let place = start;
    const end = start + fine[index].length / 2;
    for (let from = 0; from < ring.length; from += 2) {
      const count = pieceCount(ring, from, longest);
      for (let step = 1; step < count; step++)
        slivers.push(place, place + step, place + step + 1 < end ? place + step + 1 : start);
      places.push(place);
      place += count;
    }
    start = end;
  });
  return [...capTriangles(coarse).map((corner) => places[corner]), ...slivers];
}

/** Raises a region from z = 0. It twists and tapers about its centroid. */
export function extrude(region: Region, { height, twist, taper }: Extrusion): Mesh {
  if (region.ends.length === 0) throw new InputError('The shape is empty.');
  const box = regionBox(region);
  const [centerX, centerY] = regionCentroid(region);
  const steps = Math.max(1, Math.ceil(Math.abs(twist) / TWIST_PER_STEP));
  const longest = twist === 0 ? Infinity : Math.max(...boxSize(box)) / 24;

  const solids = islandsOf(region).map((island) => {
    const fine = ringsOf(island).map((ring) => subdivide(ring, longest));
    const { points, ends } = regionFromRings(fine);
    checkVertexCount((points.length / 2) * steps);
    const levels = range(steps + 1).map((step) => {
      const scale = 1 + ((taper - 1) * step) / steps;
      const { cosine, sine } = direction((twist * step) / steps);
      return range(points.length / 2).flatMap((point) => {
        const x = scale * (points[2 * point] - centerX);
        const y = scale * (points[2 * point + 1] - centerY);
        return [
          centerX + cosine * x - sine * y,
          centerY + sine * x + cosine * y,
          (height * step) / steps,
        ];
      });
    });
    const cap = capOf(ringsOf(island), fine, longest);
    const top = cap.map((point) => point + (steps * points.length) / 2);
    const triangles = concatenate(Uint32Array, [
      bandTriangles(steps + 1, ends),
      cap.toReversed(),
      top,
    ]);
    return createMesh(concatenate(Float64Array, levels), triangles);
  });
  // Welding closes the tip of a solid that tapers to nothing.
  return weldEqualVertices(joinMeshes(solids));
}

function facingOutward(mesh: Mesh): Mesh {
  const volume = meshVolume(mesh);
  if (Math.abs(volume) < 1e-9) throw new InputError('The result is flat, and encloses no volume.');
  return volume < 0 ? flipMesh(mesh) : mesh;
}

/** Turns a profile about the Z axis. An open one is closed to the axis at both ends. */
export function revolveProfile(polyline: Float64Array, segments: number): Mesh {
  const points = range(polyline.length / 3).map((point) => vertexAt(polyline, point));
  // A profile that was drawn flat on the bed is stood up, with its Y as the height.
  const isFlat = points.every((point) => point[2] === points[0][2]);
  const profile = points.map(([x, y, z]): ProfilePoint =>
    isFlat ? [x, y] : [y === 0 ? x : length2(x, y), z],
  );
  if (profile.some(([radius]) => radius < 0))
    throw new InputError('The profile crosses the axis. Keep its X at 0 or above.');
  checkVertexCount(profile.length * segments);

  const ends = [profile[0], profile[profile.length - 1]].map(([, z]): ProfilePoint => [0, z]);
  return facingOutward(
    revolve(
      isClosed(polyline) ? [...profile.slice(0, -1), profile[0]] : [ends[0], ...profile, ends[1]],
      segments,
    ),
  );
}

function normalOf(polyline: Float64Array): number[] {
  return polygonNormal(polyline, range(polyline.length / 3));
}

function reversed(polyline: Float64Array): Float64Array {
  return Float64Array.from(
    range(polyline.length / 3)
      .toReversed()
      .flatMap((point) => vertexAt(polyline, point)),
  );
}

/** Joins closed curves start to start, point by point at equal shares of their lengths, and caps the ends. */
export function loftCurves(polylines: readonly Float64Array[]): Mesh {
  if (polylines.length < 2) throw new InputError('A loft needs at least two curves.');
  if (!polylines.every(isClosed))
    throw new InputError('A loft needs closed curves, to enclose a solid.');

  const aligned = [polylines[0]];
  for (const polyline of polylines.slice(1)) {
    const [normal, before] = [normalOf(polyline), normalOf(aligned[aligned.length - 1])];
    aligned.push(
      normal.reduce((dot, part, axis) => dot + part * before[axis], 0) < 0
        ? reversed(polyline)
        : polyline,
    );
  }
  // Every curve's corners are kept, so each curve gets a point wherever any has one.
  const rounded = aligned.flatMap(sharesAlong).map((share) => Math.round(share * 1e7) / 1e7);
  const shares = [...new Set(rounded)]
    .filter((share) => share < 1)
    .toSorted((first, second) => first - second);
  checkVertexCount(shares.length * aligned.length);

  const positions = Float64Array.from(
    aligned.flatMap((polyline) => pointsAlong(polyline, shares).flat()),
  );
  const ring = range(shares.length);
  const caps = [
    ring.toReversed(),
    ring.map((point) => point + shares.length * (aligned.length - 1)),
  ];
  const triangles = [
    bandTriangles(aligned.length, [shares.length]),
    ...caps.map((cap) => triangulateFace(positions, cap)),
  ];
  return facingOutward(createMesh(positions, concatenate(Uint32Array, triangles)));
}

// Casts rays through a mesh in any direction, by drawing its triangles on a raster.

import { concatenate } from '../../base/arrays';
import { length3 } from '../../base/math';
import type { Triple } from '../box';
import { triangleCount, triangleNormal, vertexCount, type Mesh } from '../mesh/mesh';
import { ColumnCounter, frameOf, pointIn, steepestDip, type Frame, type Supports } from './columns';

/** In mm above the lowest point: what lies on the plate. */
const ON_PLATE = 0.02;
/** A face lies flat if its normal points down by this, which is to within 1°. */
const FLAT = 0.99985;
/** Of a ray's width. Rays are this far off their centers, so that none runs along an edge of a tidy model. */
const NUDGES = [1.37e-4, 0.71e-4];

const Face = { top: 0, steep: 1, overhang: 2 } as const;

export interface Stance extends Supports {
  /** In mm, and the mm² that lie flat on the plate. */
  readonly height: number;
  readonly contact: number;
}

export interface Cast {
  readonly build: Triple;
  readonly overhang: number;
  /** Along each side of the part's shadow. */
  readonly rays: number;
  visit?(bottom: Triple, top: Triple, isOnPart: boolean): void;
}

/** It keeps its arrays from one direction to the next. */
export class MeshCaster {
  /** By triangle: its unit normal, and its area. */
  readonly faces: Float64Array;
  /** By vertex: its place on the raster, and its height. */
  private readonly seen: Float64Array;
  /** A list of hits for each ray, from the lowest up. */
  private heads = new Int32Array(0);
  private nexts = new Int32Array(1 << 12);
  private heights = new Float64Array(1 << 12);
  private kinds = new Uint8Array(1 << 12);
  private hitCount = 0;

  constructor(private readonly mesh: Mesh) {
    this.seen = new Float64Array(mesh.positions.length);
    this.faces = new Float64Array(4 * triangleCount(mesh));
    for (let triangle = 0; triangle < triangleCount(mesh); triangle++) {
      const normal = triangleNormal(mesh, triangle);
      const size = length3(normal[0], normal[1], normal[2]);
      for (let axis = 0; axis < 3; axis++)
        this.faces[4 * triangle + axis] = normal[axis] / (size || 1);
      this.faces[4 * triangle + 3] = size / 2;
    }
  }

  cast({ build, overhang, rays, visit }: Cast): Stance {
    const frame = frameOf(build);
    const { lows, pitches, height } = this.project(frame, rays);
    const contact = this.drawAll(frame[2], steepestDip(overhang), rays);
    const counter = new ColumnCounter(0, pitches[0] * pitches[1], ON_PLATE);
    const { heads, nexts, heights, kinds } = this;
    for (let ray = 0; ray < rays * rays; ray++) {
      const at = (level: number) =>
        pointIn(
          frame,
          lows[0] + ((ray % rays) + 0.5) * pitches[0],
          lows[1] + (Math.floor(ray / rays) + 0.5) * pitches[1],
          lows[2] + level,
        );
      const report =
        visit &&
        ((bottom: number, top: number, isOnPart: boolean) => visit(at(bottom), at(top), isOnPart));
      counter.startRay();
      for (let hit = heads[ray]; hit >= 0; hit = nexts[hit]) {
        if (kinds[hit] === Face.top) counter.leave(heights[hit]);
        else counter.enter(heights[hit], kinds[hit] === Face.overhang, report);
      }
    }
    return {
      volume: counter.volume,
      onPart: counter.onPart,
      touched: counter.touched,
      height,
      contact,
    };
  }

  private project(frame: Frame, rays: number) {
    const { positions } = this.mesh;
    const { seen } = this;
    const spans = frame.map(([x, y, z], axis) => {
      let low = Infinity;
      let high = -Infinity;
      for (let at = 0; at < 3 * vertexCount(this.mesh); at += 3) {
        const place = (seen[at + axis] =
          x * positions[at] + y * positions[at + 1] + z * positions[at + 2]);
        if (place < low) low = place;
        if (place > high) high = place;
      }
      const [scale, shift] = axis < 2 ? [rays / (high - low || 1), 0.5 + NUDGES[axis]] : [1, 0];
      for (let at = axis; at < seen.length; at += 3) seen[at] = (seen[at] - low) * scale - shift;
      return [low, high - low];
    });
    return {
      lows: spans.map(([low]) => low),
      pitches: spans.map(([, size]) => size / rays),
      height: spans[2][1],
    };
  }

  /** Gives the area that lies on the plate. */
  private drawAll([x, y, z]: Triple, steepest: number, rays: number): number {
    const { triangles } = this.mesh;
    const { faces, seen } = this;
    if (this.heads.length < rays * rays) this.heads = new Int32Array(rays * rays);
    this.heads.fill(-1, 0, rays * rays);
    this.hitCount = 0;
    let contact = 0;
    for (let triangle = 0; 3 * triangle < triangles.length; triangle++) {
      const a = 3 * triangles[3 * triangle];
      const b = 3 * triangles[3 * triangle + 1];
      const c = 3 * triangles[3 * triangle + 2];
      const dip = -(
        x * faces[4 * triangle] +
        y * faces[4 * triangle + 1] +
        z * faces[4 * triangle + 2]
      );
      if (dip > FLAT && Math.max(seen[a + 2], seen[b + 2], seen[c + 2]) <= ON_PLATE)
        contact += faces[4 * triangle + 3];
      this.draw(a, b, c, dip > steepest ? Face.overhang : dip > 0 ? Face.steep : Face.top, rays);
    }
    return contact;
  }

  private draw(a: number, b: number, c: number, kind: number, rays: number): void {
    const { seen } = this;
    const left = Math.ceil(Math.min(seen[a], seen[b], seen[c]));
    const right = Math.floor(Math.max(seen[a], seen[b], seen[c]));
    if (left > right) return;
    const front = Math.ceil(Math.min(seen[a + 1], seen[b + 1], seen[c + 1]));
    const back = Math.floor(Math.max(seen[a + 1], seen[b + 1], seen[c + 1]));
    if (front > back) return;

    const abX = seen[b] - seen[a];
    const abY = seen[b + 1] - seen[a + 1];
    const acX = seen[c] - seen[a];
    const acY = seen[c + 1] - seen[a + 1];
    const scale = 1 / (abX * acY - abY * acX);
    for (let row = front; row <= back; row++) {
      let isPast = false;
      for (let column = left; column <= right; column++) {
        const towardB = ((column - seen[a]) * acY - (row - seen[a + 1]) * acX) * scale;
        const towardC = (abX * (row - seen[a + 1]) - abY * (column - seen[a])) * scale;
        if (towardB >= 0 && towardC >= 0 && towardB + towardC <= 1) {
          this.insert(
            column + rays * row,
            seen[a + 2] +
              towardB * (seen[b + 2] - seen[a + 2]) +
              towardC * (seen[c + 2] - seen[a + 2]),
            kind,
          );
          isPast = true;
        } else if (isPast) break;
      }
    }
  }

  private insert(ray: number, height: number, kind: number): void {
    if (this.hitCount === this.nexts.length) this.grow();
    const { heads, nexts, heights } = this;
    const hit = this.hitCount++;
    heights[hit] = height;
    this.kinds[hit] = kind;
    let before = -1;
    let after = heads[ray];
    for (; after >= 0 && heights[after] < height; after = nexts[after]) before = after;
    nexts[hit] = after;
    if (before < 0) heads[ray] = hit;
    else nexts[before] = hit;
  }

  private grow(): void {
    // Each doubles. What its second half holds is written over before it is read.
    this.nexts = concatenate(Int32Array, [this.nexts, this.nexts]);
    this.heights = concatenate(Float64Array, [this.heights, this.heights]);
    this.kinds = concatenate(Uint8Array, [this.kinds, this.kinds]);
  }
}

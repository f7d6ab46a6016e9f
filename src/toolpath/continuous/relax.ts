// Smooths paths and evens out the gaps between them, by least squares of three things: how far a point has
// moved, the second differences along its line, and how far the gap on each side is from the spacing.

import { length2 } from '../../base/math';
import { gatherLines } from '../../geometry/plane/piece-grid';
import { ringsOf, type Region } from '../../geometry/plane/region';
import { closeRing, divideLine } from '../../geometry/plane/track';
import type { Lanes } from './contours';
import { SAFE_SHARE, Survey } from './survey';
import { uncross } from './uncross';

export interface RelaxSettings extends Lanes {
  readonly rounds: number;
  /** The weight of the second differences, where that of a gap is 1. */
  readonly smoothness: number;
}

export interface RelaxedPaths {
  readonly survey: Survey;
  /** By point, 1 if it traces the edge of the region. */
  readonly isOutline: Uint8Array;
}

const STAYING_WEIGHT = 0.05;
const EDGE_WEIGHT = 8;
const SWEEPS_PER_ROUND = 6;
/** In beads: how nearly half a bead from the edge a point of the outline is. */
const ON_OUTLINE = 0.03;

/** Without the points that are close to a neighbor and add next to nothing, since those hem each other in. */
function thinOut(line: Float64Array, step: number, tolerance: number): Float64Array {
  const kept = [line[0], line[1]];
  for (let at = 2; at + 2 < line.length; at += 2) {
    const backX = kept[kept.length - 2] - line[at];
    const backY = kept[kept.length - 1] - line[at + 1];
    const onX = line[at + 2] - line[at];
    const onY = line[at + 3] - line[at + 1];
    const shorter = Math.min(length2(backX, backY), length2(onX, onY));
    const isIdle =
      shorter < tolerance ||
      (shorter < step / 2 &&
        backX * onX + backY * onY < 0 &&
        Math.abs(backX * onY - backY * onX) < tolerance * length2(onX - backX, onY - backY));
    if (!isIdle) kept.push(line[at], line[at + 1]);
  }
  kept.push(line[line.length - 2], line[line.length - 1]);
  return divideLine(kept, step);
}

class Relaxation {
  private readonly origins: Float64Array;
  private readonly roundStarts: Float64Array;
  /** By slot, x and y of the unit vector toward the neighbor. */
  private readonly ways: Float64Array;

  constructor(
    private readonly survey: Survey,
    private readonly free: readonly number[],
    private readonly settings: RelaxSettings,
  ) {
    this.origins = survey.lines.points.slice();
    this.roundStarts = survey.lines.points.slice();
    this.ways = new Float64Array(4 * survey.count);
  }

  runRound(): void {
    const { free } = this;
    this.roundStarts.set(this.survey.lines.points);
    for (let index = 0; index < 2 * free.length; index++)
      this.aim(2 * free[index >> 1] + (index & 1));
    for (let sweep = 0; sweep < SWEEPS_PER_ROUND; sweep++)
      for (let index = 0; index < free.length; index++) this.move(free[index]);
    this.survey.update();
  }

  private aim(slot: number): void {
    const { pieces, gaps } = this.survey;
    if (pieces[slot] < 0) return;
    this.ways[2 * slot] = this.survey.away(slot, 0) / gaps[slot];
    this.ways[2 * slot + 1] = this.survey.away(slot, 1) / gaps[slot];
  }

  /** From a point to where its second differences would be least. */
  private towardSmooth(point: number, axis: number): number {
    const { points, owners } = this.survey.lines;
    const at = 2 * point + axis;
    const near = points[at - 2] + points[at + 2];
    const hasFar = point > 1 && owners[point - 2] === owners[point + 2];
    return (hasFar ? (4 * near - points[at - 4] - points[at + 4]) / 6 : near / 2) - points[at];
  }

  private move(point: number): void {
    const { ways, origins, roundStarts, survey } = this;
    const { smoothness, spacing, lineWidth } = this.settings;
    const { points } = survey.lines;
    const at = 2 * point;
    let pullX =
      STAYING_WEIGHT * (origins[at] - points[at]) + smoothness * this.towardSmooth(point, 0);
    let pullY =
      STAYING_WEIGHT * (origins[at + 1] - points[at + 1]) +
      smoothness * this.towardSmooth(point, 1);
    let weights = STAYING_WEIGHT + smoothness;
    for (let slot = at; slot < at + 2; slot++) {
      if (survey.pieces[slot] < 0) continue;
      const isEdge = survey.pieces[slot] >= survey.count;
      const excess =
        this.survey.away(slot, 0) * ways[2 * slot] +
        this.survey.away(slot, 1) * ways[2 * slot + 1] -
        (isEdge ? lineWidth / 2 : spacing);
      const weight = isEdge && excess < 0 ? EDGE_WEIGHT : 1;
      pullX += weight * excess * ways[2 * slot];
      pullY += weight * excess * ways[2 * slot + 1];
      weights += weight;
    }

    const goneX = points[at] + pullX / weights - roundStarts[at];
    const goneY = points[at + 1] + pullY / weights - roundStarts[at + 1];
    const [most, squared] = [SAFE_SHARE * survey.clearances[point], goneX * goneX + goneY * goneY];
    const scale = squared > most * most ? most / Math.sqrt(squared) : 1;
    points[at] = roundStarts[at] + scale * goneX;
    points[at + 1] = roundStarts[at + 1] + scale * goneY;
  }
}

/** The ends of the lines and the outline stay where they are. A line that crossed itself no longer does. */
export function relaxPaths(
  lines: readonly Float64Array[],
  region: Region,
  settings: RelaxSettings,
): RelaxedPaths {
  const { lineWidth, spacing, rounds } = settings;
  const step = (lineWidth + spacing) / 2;
  const paths = lines.map((line) => uncross(thinOut(line, step, lineWidth / 80), step));
  const edges = ringsOf(region).map((ring) => divideLine(closeRing(ring), step));
  const survey = new Survey(gatherLines([...paths, ...edges]), paths.length, spacing);

  const { owners } = survey.lines;
  const isOutline = new Uint8Array(survey.count);
  const free: number[] = [];
  for (let point = 0; point < survey.count; point++) {
    if (Math.abs(survey.depths[point] - lineWidth / 2) < ON_OUTLINE * lineWidth)
      isOutline[point] = 1;
    else if (point > 0 && owners[point - 1] === owners[point + 1]) free.push(point);
  }
  const relaxation = new Relaxation(survey, free, settings);
  for (let round = 0; round < rounds; round++) relaxation.runRound();
  return { survey, isOutline };
}

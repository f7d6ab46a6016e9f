import { allFinite, concatenate, sum } from '../base/arrays';
import { boxAround, uniteBoxes, type Box, type Triple } from '../geometry/box';
import { stackFault, type Level } from '../geometry/layers/layers';
import { distanceBetween, vertexAt } from '../geometry/mesh/mesh';
import { ringsOf, type Region } from '../geometry/plane/region';
import { laysBead, Role, ROLE_TRAITS, Stage } from './roles';

/**
 * Straight moves of the nozzle, each from the point before it to its own. The first lays no bead.
 * A stroke is a move that lays none, followed by all those that do; it is a loop if it ends where
 * it starts.
 */
export interface Moves {
  /** x, y, z where each move ends. A move may leave its layer's plane. */
  readonly points: Float64Array;
  readonly roles: Uint8Array;
  /** The bead's width in mm: times the layer height, its section. */
  readonly widths: Float32Array;
  /** Which material the bead is made of, from 0. */
  readonly materials: Uint8Array;
  /**
   * Only where there are true arcs: the radius of the arc that each move is a short chord of, negative
   * if it turns clockwise, or 0. G-code can then have the arc itself, and all else treats it as lines.
   */
  readonly radii?: Float32Array;
}

export interface MoveLayer extends Level {
  readonly moves: Moves;
  /** In mm/s, for each move. Only what was read from G-code has them. */
  readonly speeds?: Float32Array;
}

/** Strokes layer by layer, in no particular order or direction. */
export interface Paths {
  readonly kind: 'paths';
  readonly layers: readonly MoveLayer[];
}

/** A number for the viewport to show beside a toolpath. */
export interface Figure {
  readonly label: string;
  readonly value: number;
  readonly unit: string;
}

/**
 * Every move of a print in order, travel included. It knows no printer, speed or filament. Materials
 * that take turns each have their own layers, so two may end at the same height.
 */
export interface Toolpath {
  readonly kind: 'toolpath';
  readonly layers: readonly MoveLayer[];
  readonly figures?: readonly Figure[];
}

export interface Bead {
  readonly role: Role;
  readonly width: number;
  readonly material?: number;
  /** As in `Moves.radii`. */
  readonly radius?: number;
}

const BYTES_PER_MOVE = 3 * 8 + 4 + 1 + 1;

/** The arrays share one buffer, since making and sending buffers costs more than filling them. */
function allocateMoves(count: number): Moves {
  const buffer = new ArrayBuffer(BYTES_PER_MOVE * count);
  return {
    points: new Float64Array(buffer, 0, 3 * count),
    widths: new Float32Array(buffer, 24 * count, count),
    roles: new Uint8Array(buffer, 28 * count, count),
    materials: new Uint8Array(buffer, 29 * count, count),
  };
}

export const NO_MOVES = allocateMoves(0);

/** Copies the first `count` moves of `source` to `target`, from its move `start` on. */
function copyMoves(source: Moves, count: number, target: Moves, start: number): void {
  target.points.set(source.points.subarray(0, 3 * count), 3 * start);
  target.roles.set(source.roles.subarray(0, count), start);
  target.widths.set(source.widths.subarray(0, count), start);
  target.materials.set(source.materials.subarray(0, count), start);
}

/** The arrays of the last builder that finished, for the next one to fill. */
let spare: Moves | undefined;

export class MovesBuilder {
  private moves = spare ?? allocateMoves(256);
  private count = 0;
  private radii?: number[];

  constructor() {
    spare = undefined;
  }

  get isEmpty(): boolean {
    return this.count === 0;
  }

  travelTo(x: number, y: number, z: number, role: Role = Role.crossing): void {
    const move = this.add(x, y, z);
    this.moves.roles[move] = role;
    this.moves.widths[move] = this.moves.materials[move] = 0;
  }

  layTo(x: number, y: number, z: number, bead: Bead): void {
    const move = this.add(x, y, z);
    this.moves.roles[move] = bead.role;
    this.moves.widths[move] = bead.width;
    this.moves.materials[move] = bead.material ?? 0;
    if (bead.radius) (this.radii ??= [])[move] = bead.radius;
  }

  /** Goes to point `point` of `source`, laying the same bead as its move `like`, or that move backward. */
  copyMove(source: Moves, point: number, like: number): void {
    const { points } = source;
    const move = this.add(points[3 * point], points[3 * point + 1], points[3 * point + 2]);
    this.moves.roles[move] = source.roles[like];
    this.moves.widths[move] = source.widths[like];
    this.moves.materials[move] = source.materials[like];
    const radius = source.radii?.[like];
    if (radius) (this.radii ??= [])[move] = point < like ? -radius : radius;
  }

  /** Lays a loop along each ring of a region. */
  addLoops(region: Region, z: number, bead: Bead): void {
    for (const ring of ringsOf(region)) {
      this.addStroke(ring, z, bead);
      this.layTo(ring[0], ring[1], z, bead);
    }
  }

  /** Lays a bead through x, y pairs. */
  addStroke(points: ArrayLike<number>, z: number, bead: Bead): void {
    this.travelTo(points[0], points[1], z);
    for (let at = 2; at < points.length; at += 2) this.layTo(points[at], points[at + 1], z, bead);
  }

  /** Gives up the moves, and leaves the builder empty. */
  finish(): Moves {
    const { count, radii } = this;
    const moves = count > 0 ? allocateMoves(count) : NO_MOVES;
    if (count > 0) copyMoves(this.moves, count, moves, 0);
    spare = this.moves;
    this.moves = NO_MOVES;
    this.count = 0;
    this.radii = undefined;
    return radii ? { ...moves, radii: moves.widths.map((_, move) => radii[move] ?? 0) } : moves;
  }

  /** Returns the number of the new move. */
  private add(x: number, y: number, z: number): number {
    if (this.count === this.moves.roles.length) {
      const grown = allocateMoves(2 * this.count + 256);
      copyMoves(this.moves, this.count, grown, 0);
      this.moves = grown;
    }
    const { points } = this.moves;
    points[3 * this.count] = x;
    points[3 * this.count + 1] = y;
    points[3 * this.count + 2] = z;
    return this.count++;
  }
}

export function joinMoves(given: readonly Moves[]): Moves {
  const parts = given.filter((part) => part.roles.length > 0);
  if (parts.length === 1) return parts[0];

  const joined = allocateMoves(sum(parts, (part) => part.roles.length));
  let start = 0;
  for (const part of parts) {
    copyMoves(part, part.roles.length, joined, start);
    start += part.roles.length;
  }
  if (!parts.some((part) => part.radii)) return joined;
  const radii = parts.map((part) => part.radii ?? new Float32Array(part.roles.length));
  return { ...joined, radii: concatenate(Float32Array, radii) };
}

/** A view of the moves from `start` on. */
export function movesFrom(
  { points, roles, widths, materials, radii }: Moves,
  start: number,
): Moves {
  const rest = {
    points: points.subarray(3 * start),
    roles: roles.subarray(start),
    widths: widths.subarray(start),
    materials: materials.subarray(start),
  };
  return radii ? { ...rest, radii: radii.subarray(start) } : rest;
}

/** Level moves, at another height. */
export function movedToHeight(moves: Moves, z: number): Moves {
  const points = moves.points.slice();
  for (let at = 2; at < points.length; at += 3) points[at] = z;
  return { ...moves, points };
}

/** Paths at the given levels, with one set of moves each. */
export function pathsAt(levels: readonly Level[], moves: readonly Moves[]): Paths {
  const layers = levels.map(({ z, height }, index) => ({ z, height, moves: moves[index] }));
  return { kind: 'paths', layers };
}

/** The points from `first` to `last`, both included. */
export interface Stroke {
  readonly first: number;
  readonly last: number;
}

function splitMoves({ roles }: Moves, continues: (role: number) => boolean): Stroke[] {
  const strokes: Stroke[] = [];
  let first = 0;
  for (let move = 1; move <= roles.length; move++) {
    if (move < roles.length && continues(roles[move])) continue;
    if (move - 1 > first) strokes.push({ first, last: move - 1 });
    first = move;
  }
  return strokes;
}

export function strokesOf(moves: Moves): Stroke[] {
  return splitMoves(moves, laysBead);
}

/** Each stroke as x, y pairs. */
export function strokeLines(moves: Moves): Float64Array[] {
  return strokesOf(moves).map(({ first, last }) =>
    moves.points.subarray(3 * first, 3 * last + 3).filter((_, index) => index % 3 < 2),
  );
}

/** Strokes that are already joined by travel within the part count as one here, and stay together. */
export function runsOf(moves: Moves): Stroke[] {
  return splitMoves(moves, (role) => role !== Role.crossing);
}

export function beadOf({ roles, widths, materials }: Moves, move: number): Bead {
  return { role: roles[move] as Role, width: widths[move], material: materials[move] };
}

export function isLoop({ points }: Moves, { first, last }: Stroke): boolean {
  return distanceBetween(points, first, last) === 0;
}

export function lastPoint({ points, roles }: Moves): Triple {
  return vertexAt(points, roles.length - 1);
}

/** The length of the beads, and the area that they cover. */
export function measureBeads({ points, roles, widths }: Moves): { length: number; area: number } {
  let length = 0;
  let area = 0;
  for (let move = 1; move < roles.length; move++) {
    if (!laysBead(roles[move])) continue;
    const distance = distanceBetween(points, move - 1, move);
    length += distance;
    area += distance * widths[move];
  }
  return { length, area };
}

/** The box around the places that the nozzle visits. */
export function movesBox(layers: readonly MoveLayer[]): Box {
  return uniteBoxes(layers.map((layer) => boxAround(layer.moves.points)));
}

/** The box around the center lines of the part's own beads, from the bed up. */
export function partBox(layers: readonly MoveLayer[]): Box {
  const boxes = layers.flatMap(({ moves }) =>
    strokesOf(moves)
      .filter(({ first }) => ROLE_TRAITS[moves.roles[first + 1]].stage > Stage.support)
      .map(({ first, last }) => boxAround(moves.points.subarray(3 * first, 3 * last + 3))),
  );
  const { min, max } = boxes.length > 0 ? uniteBoxes(boxes) : movesBox(layers);
  return { min: [min[0], min[1], 0], max };
}

/** Layers of two materials that end level count as one. */
export function countHeights(layers: readonly Level[]): number {
  return new Set(layers.map(({ z }) => z)).size;
}

/** The materials of the beads, in the order of their first use. */
export function materialsOf(layers: readonly MoveLayer[]): number[] {
  const found: number[] = [];
  for (const { moves } of layers) {
    const { roles, materials } = moves;
    for (let move = 0, last = -1; move < roles.length; move++) {
      if (materials[move] === last || !laysBead(roles[move])) continue;
      last = materials[move];
      if (!found.includes(last)) found.push(last);
    }
  }
  return found;
}

/** What is wrong with the data, if anything. */
export function moveLayersFault({ kind, layers }: Paths | Toolpath): string | undefined {
  return stackFault(
    layers,
    kind === 'toolpath',
    ({ moves: { points, roles, widths, materials, radii = roles } }) => {
      const lengths = [points.length / 3, widths.length, materials.length, radii.length];
      if (lengths.some((length) => length !== roles.length)) return 'has arrays of unequal length';
      if (roles.length > 0 && laysBead(roles[0])) return 'has a bead that starts nowhere';
      for (let move = 0; move < roles.length; move++) {
        if (roles[move] >= ROLE_TRAITS.length) return 'has a move with an unknown role';
        if (laysBead(roles[move]) && !(widths[move] > 0)) return 'has a bead with no width';
      }
      return allFinite(points) ? undefined : 'has a coordinate that is not a finite number';
    },
  );
}

import { allFinite, concatenate } from '../base/arrays';
import { boxAround, uniteBoxes, type Box, type Triple } from '../geometry/box';
import { stackFault, type Level } from '../geometry/layers';
import { distanceBetween, vertexAt } from '../geometry/mesh';
import { ringsOf, type Region } from '../geometry/region';
import { laysBead, Role, ROLE_TRAITS } from './roles';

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
}

export interface MoveLayer extends Level {
  readonly moves: Moves;
}

/** Strokes layer by layer, in no particular order or direction. */
export interface Paths {
  readonly kind: 'paths';
  readonly layers: readonly MoveLayer[];
}

/** Every move of a print in order, travel included. It knows no printer, speed or filament. */
export interface Toolpath {
  readonly kind: 'toolpath';
  readonly layers: readonly MoveLayer[];
}

export interface Bead {
  readonly role: Role;
  readonly width: number;
  readonly material?: number;
}

function allocateMoves(count: number): Moves {
  return {
    points: new Float64Array(3 * count),
    roles: new Uint8Array(count),
    widths: new Float32Array(count),
    materials: new Uint8Array(count),
  };
}

export class MovesBuilder {
  private moves: Moves;
  private count = 0;

  constructor(expectedCount = 256) {
    this.moves = allocateMoves(expectedCount);
  }

  travelTo(x: number, y: number, z: number, role: Role = Role.crossing): void {
    const move = this.add(x, y, z);
    this.moves.roles[move] = role;
  }

  layTo(x: number, y: number, z: number, bead: Bead): void {
    const move = this.add(x, y, z);
    this.moves.roles[move] = bead.role;
    this.moves.widths[move] = bead.width;
    this.moves.materials[move] = bead.material ?? 0;
  }

  /** Goes to point `point` of `source`, laying the same bead as its move `like`. */
  copyMove(source: Moves, point: number, like: number): void {
    const { points } = source;
    const move = this.add(points[3 * point], points[3 * point + 1], points[3 * point + 2]);
    this.moves.roles[move] = source.roles[like];
    this.moves.widths[move] = source.widths[like];
    this.moves.materials[move] = source.materials[like];
  }

  /** Lays a loop along each ring of a region. */
  addLoops(region: Region, z: number, bead: Bead): void {
    for (const ring of ringsOf(region)) {
      this.travelTo(ring[0], ring[1], z);
      for (let at = 2; at < ring.length; at += 2) this.layTo(ring[at], ring[at + 1], z, bead);
      this.layTo(ring[0], ring[1], z, bead);
    }
  }

  finish(): Moves {
    const { count, moves } = this;
    if (count === moves.roles.length) return moves;
    return {
      points: moves.points.slice(0, 3 * count),
      roles: moves.roles.slice(0, count),
      widths: moves.widths.slice(0, count),
      materials: moves.materials.slice(0, count),
    };
  }

  /** Returns the number of the new move. */
  private add(x: number, y: number, z: number): number {
    if (this.count === this.moves.roles.length) {
      this.moves = joinMoves([this.moves, allocateMoves(3 * this.count + 16)]);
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
  const all = <Key extends keyof Moves>(key: Key) => parts.map((part) => part[key]);
  return {
    points: concatenate(Float64Array, all('points')),
    roles: concatenate(Uint8Array, all('roles')),
    widths: concatenate(Float32Array, all('widths')),
    materials: concatenate(Uint8Array, all('materials')),
  };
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

/** What is wrong with the data, if anything. */
export function moveLayersFault({ layers }: Paths | Toolpath): string | undefined {
  return stackFault(layers, ({ moves: { points, roles, widths, materials } }) => {
    const lengths = [points.length / 3, widths.length, materials.length];
    if (lengths.some((length) => length !== roles.length)) return 'has arrays of unequal length';
    if (roles.length > 0 && laysBead(roles[0])) return 'has a bead that starts nowhere';
    for (let move = 0; move < roles.length; move++) {
      if (roles[move] >= ROLE_TRAITS.length) return 'has a move with an unknown role';
      if (laysBead(roles[move]) && !(widths[move] > 0)) return 'has a bead with no width';
    }
    return allFinite(points) ? undefined : 'has a coordinate that is not a finite number';
  });
}

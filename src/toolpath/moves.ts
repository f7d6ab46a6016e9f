import { allFinite, concatenate, GrowingArray } from '../base/arrays';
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

export class MovesBuilder {
  private readonly points = new GrowingArray(Float64Array, 768);
  private readonly roles = new GrowingArray(Uint8Array, 256);
  private readonly widths = new GrowingArray(Float32Array, 256);
  private readonly materials = new GrowingArray(Uint8Array, 256);

  travelTo(x: number, y: number, z: number, role: Role = Role.crossing): void {
    this.points.pushThree(x, y, z);
    this.describe(role, 0, 0);
  }

  layTo(x: number, y: number, z: number, bead: Bead): void {
    this.points.pushThree(x, y, z);
    this.describe(bead.role, bead.width, bead.material ?? 0);
  }

  /** Goes to point `point` of `source`, laying the same bead as its move `like`. */
  copyMove(source: Moves, point: number, like: number): void {
    const { points } = source;
    this.points.pushThree(points[3 * point], points[3 * point + 1], points[3 * point + 2]);
    this.describe(source.roles[like], source.widths[like], source.materials[like]);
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
    return {
      points: this.points.finish(),
      roles: this.roles.finish(),
      widths: this.widths.finish(),
      materials: this.materials.finish(),
    };
  }

  private describe(role: number, width: number, material: number): void {
    this.roles.push(role);
    this.widths.push(width);
    this.materials.push(material);
  }
}

export function joinMoves(parts: readonly Moves[]): Moves {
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

export function strokesOf({ roles }: Moves): Stroke[] {
  const strokes: Stroke[] = [];
  let first = 0;
  for (let move = 1; move <= roles.length; move++) {
    if (move < roles.length && laysBead(roles[move])) continue;
    if (move - 1 > first) strokes.push({ first, last: move - 1 });
    first = move;
  }
  return strokes;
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

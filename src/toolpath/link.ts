import type { Triple } from '../geometry/box';
import { islandsOf } from '../geometry/islands';
import { vertexAt } from '../geometry/mesh';
import { PointGrid } from '../geometry/point-grid';
import { regionBox, type Region } from '../geometry/region';
import { RegionIndex } from '../geometry/region-index';
import { isLoop, lastPoint, MovesBuilder, runsOf, type Moves, type Stroke } from './moves';
import { Role, ROLE_TRAITS } from './roles';

export interface LayerToLink {
  readonly moves: Moves;
  /** The part's section. If it is empty, every travel counts as leaving the part. */
  readonly outline: Region;
}

/** Gives out groups of strokes by whichever has an entry nearest to the nozzle. */
class NearestFirst {
  private readonly grid: PointGrid;
  private readonly entries: { group: number; point: number }[] = [];
  private readonly groupStarts = [0];

  /** A loop can be entered at any of its points, and another stroke at either end. */
  constructor(moves: Moves, groups: readonly (readonly Stroke[])[]) {
    const places: number[] = [];
    groups.forEach((strokes, group) => {
      for (const stroke of strokes) {
        const loops = isLoop(moves, stroke);
        const step = loops ? 1 : stroke.last - stroke.first;
        for (let point = stroke.first; point <= stroke.last - (loops ? 1 : 0); point += step) {
          this.entries.push({ group, point });
          places.push(moves.points[3 * point]);
          places.push(moves.points[3 * point + 1]);
        }
      }
      this.groupStarts.push(this.entries.length);
    });
    this.grid = new PointGrid(new Float64Array(places));
  }

  take([x, y]: Triple): { group: number; point: number } {
    const entry = this.entries[this.grid.nearest(x, y)];
    const end = this.groupStarts[entry.group + 1];
    for (let index = this.groupStarts[entry.group]; index < end; index++) this.grid.remove(index);
    return entry;
  }
}

function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => number): Item[][] {
  const groups = new Map<number, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return [...groups].toSorted(([first], [second]) => first - second).map(([, group]) => group);
}

/** For each island of the outline its strokes, stage by stage. Strokes outside it form one more. */
function stagesByIsland({ moves, outline }: LayerToLink): Stroke[][][] {
  const pieces = islandsOf(outline);
  const islands = (pieces.length > 1 ? pieces : []).map((island) => ({
    box: regionBox(island),
    index: new RegionIndex(island),
  }));
  const islandOf = ({ first }: Stroke): number => {
    const [x, y] = vertexAt(moves.points, first);
    return islands.findIndex(
      ({ box: { min, max }, index }) =>
        min[0] <= x && x <= max[0] && min[1] <= y && y <= max[1] && index.contains(x, y),
    );
  };
  const stageOf = ({ first }: Stroke) => ROLE_TRAITS[moves.roles[first + 1]].stage;
  return groupBy(runsOf(moves), islandOf).map((strokes) => groupBy(strokes, stageOf));
}

/** Loops keep their direction; other strokes run away from the end at which they are entered. */
function copyStroke(builder: MovesBuilder, moves: Moves, { first, last }: Stroke, entry: number) {
  if (entry === last) {
    for (let point = last - 1; point >= first; point--) builder.copyMove(moves, point, point + 1);
    return first;
  }
  for (let point = entry + 1; point <= last; point++) builder.copyMove(moves, point, point);
  for (let point = first + 1; point <= entry; point++) builder.copyMove(moves, point, point);
  return entry === first ? last : entry;
}

function travelRole(part: RegionIndex, from: Triple, to: Triple): Role {
  return part.containsSegment(from[0], from[1], to[0], to[1]) ? Role.travel : Role.crossing;
}

class Linker {
  private nozzle: Triple = [0, 0, 0];

  link(layer: LayerToLink): Moves {
    const builder = new MovesBuilder(layer.moves.roles.length);
    const part = new RegionIndex(layer.outline);
    const islands = stagesByIsland(layer);
    const openings = islands.map((stages) => stages[0]);
    const queue = islands.length > 1 ? new NearestFirst(layer.moves, openings) : undefined;

    for (let left = islands.length; left > 0; left--) {
      const stages = islands[queue?.take(this.nozzle).group ?? 0];
      for (const strokes of stages) this.linkStage(builder, layer.moves, strokes, part);
    }
    return builder.finish();
  }

  private linkStage(builder: MovesBuilder, moves: Moves, strokes: Stroke[], part: RegionIndex) {
    const alone = strokes.map((stroke) => [stroke]);
    const queue = new NearestFirst(moves, alone);
    for (let left = strokes.length; left > 0; left--) {
      const { group, point } = queue.take(this.nozzle);
      const [x, y, z] = vertexAt(moves.points, point);
      builder.travelTo(x, y, z, travelRole(part, this.nozzle, [x, y, z]));
      this.nozzle = vertexAt(moves.points, copyStroke(builder, moves, strokes[group], point));
    }
  }
}

/**
 * Orders the strokes of consecutive layers: island by island, within an island stage by stage, and
 * otherwise nearest first. Each layer starts near where the one before it ended.
 */
export function linkLayers(layers: readonly LayerToLink[]): Moves[] {
  const linker = new Linker();
  return layers.map((layer) => linker.link(layer));
}

/** Joins blocks that were linked apart, now that it is known where the nozzle comes to each from. */
export function joinBlocks(blocks: readonly Moves[][], layers: readonly LayerToLink[]): Moves[] {
  let nozzle: Triple | undefined;
  let level = 0;
  return blocks.flatMap((block) => {
    const opening = block.find((moves) => moves.roles.length > 0);
    return block.map((moves) => {
      const { outline } = layers[level++];
      const from = nozzle;
      if (moves.roles.length > 0) nozzle = lastPoint(moves);
      if (moves !== opening) return moves;
      const role = from
        ? travelRole(new RegionIndex(outline), from, vertexAt(moves.points, 0))
        : Role.crossing;
      return { ...moves, roles: moves.roles.with(0, role) };
    });
  });
}

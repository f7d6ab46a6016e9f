import { groupBy } from '../../base/arrays';
import { ringArea, ringsOf, type Region } from '../../geometry/plane/region';
import {
  isLoop,
  joinMoves,
  MovesBuilder,
  movesFrom,
  runsOf,
  type Moves,
  type Stroke,
} from '../moves';
import { ROLE_TRAITS, Stage } from '../roles';
import { chooseSeam, type Seam } from './seam';
import { planTour, type Place, type Stop } from './tour';
import { Ground } from './travel';

export interface LayerToLink {
  readonly moves: Moves;
  /** The part's section. If it is empty, every travel counts as leaving the part. */
  readonly outline: Region;
}

export interface LinkSettings {
  readonly seam: Seam;
}

/** A loop stands in a tour by this many of its points. Its true seam is chosen afterward. */
const DOORS_PER_LOOP = 8;

/** A stroke with the point at which it is entered. A loop is left there too. */
interface Step {
  readonly stroke: Stroke;
  readonly isLoop: boolean;
  entry: number;
}

function placeOf({ points }: Moves, point: number): Place {
  return { x: points[3 * point], y: points[3 * point + 1] };
}

function exitOf({ stroke, isLoop: loops, entry }: Step): number {
  return loops ? entry : stroke.first + stroke.last - entry;
}

function stageOf({ roles }: Moves, { first }: Stroke): number {
  return ROLE_TRAITS[roles[first + 1]].stage;
}

function stopOf(moves: Moves, stroke: Stroke): Stop {
  const { first, last } = stroke;
  if (!isLoop(moves, stroke)) return { doors: [first, last], isOneWay: true };
  const doors: number[] = [];
  const stride = Math.ceil((last - first) / DOORS_PER_LOOP);
  for (let point = first; point < last; point += stride) doors.push(point);
  return { doors, isOneWay: false };
}

/** Loops keep their direction; other strokes run away from the end at which they are entered. */
function copyStroke(
  builder: MovesBuilder,
  moves: Moves,
  { stroke: { first, last }, entry }: Step,
): void {
  if (entry === last) {
    for (let point = last - 1; point >= first; point--) builder.copyMove(moves, point, point + 1);
    return;
  }
  for (let point = entry + 1; point <= last; point++) builder.copyMove(moves, point, point);
  for (let point = first + 1; point <= entry; point++) builder.copyMove(moves, point, point);
}

/** Puts the strokes of one layer in order. */
class LayerOrder {
  readonly steps: Step[] = [];

  constructor(
    private readonly moves: Moves,
    private readonly seam: Seam,
    private nozzle: Place,
  ) {}

  /** The skirt and the brim first, while the flow settles; then supports and islands, each to its end. */
  addStrokes(strokes: readonly Stroke[], ground: Ground): void {
    const { moves } = this;
    const isAdhesion = (stroke: Stroke) => stageOf(moves, stroke) < Stage.support;
    const byStage = (some: readonly Stroke[]) => groupBy(some, (stroke) => stageOf(moves, stroke));
    for (const stage of byStage(strokes.filter(isAdhesion))) this.addStage(stage);

    const islands = groupBy(
      strokes.filter((stroke) => !isAdhesion(stroke)),
      (stroke) => ground.islandAt(placeOf(moves, stroke.first)),
    ).map(byStage);
    const stopOfIsland = ([opening]: Stroke[][]) => ({
      doors: opening.flatMap((stroke) => stopOf(moves, stroke).doors),
      isOneWay: false,
    });
    const order =
      islands.length > 1
        ? planTour(moves.points, islands.map(stopOfIsland), this.nozzle).map(
            ({ stop }) => islands[stop],
          )
        : islands;
    for (const stage of order.flat()) this.addStage(stage);
  }

  private addStage(strokes: readonly Stroke[]): void {
    const { moves } = this;
    const stops = strokes.map((stroke) => stopOf(moves, stroke));
    const visits =
      stops.length === 1 && !stops[0].isOneWay
        ? [{ stop: 0, entry: 0 }]
        : planTour(moves.points, stops, this.nozzle);
    const seam = stageOf(moves, strokes[0]) === Stage.outerWall ? this.seam : 'nearest';

    visits.forEach(({ stop, entry }, index) => {
      const step = { stroke: strokes[stop], isLoop: !stops[stop].isOneWay, entry };
      const onward =
        index + 1 < visits.length ? placeOf(moves, visits[index + 1].entry) : undefined;
      if (step.isLoop) step.entry = chooseSeam(moves, step.stroke, seam, this.nozzle, onward);
      if (step.isLoop && seam !== 'nearest') this.leadUpTo(placeOf(moves, step.entry));
      this.nozzle = placeOf(moves, exitOf(step));
      this.steps.push(step);
    });
  }

  /** An inner wall that ends beside the outer wall's seam leaves no time for the flow to lapse. */
  private leadUpTo(seam: Place): void {
    const before = this.steps.at(-1);
    if (!before?.isLoop || stageOf(this.moves, before.stroke) !== Stage.innerWall) return;
    before.entry = chooseSeam(this.moves, before.stroke, 'nearest', seam);
  }
}

/** A point of the largest island. Blocks that all start there tend to end there, and so join up. */
function homeOf({ outline }: LayerToLink): Place {
  const rings = ringsOf(outline);
  const areas = rings.map(ringArea);
  const largest = areas.reduce((most, area) => Math.max(most, area), 0);
  const [x, y] = rings[areas.indexOf(largest)] ?? [0, 0];
  return { x, y };
}

/** Orders the strokes of consecutive layers and adds the travel. Each starts near where the last ended. */
export function linkLayers(layers: readonly LayerToLink[], { seam }: LinkSettings): Moves[] {
  let nozzle: Place | undefined;
  return layers.map((layer) => {
    const { moves } = layer;
    const ground = new Ground(layer.outline);
    const order = new LayerOrder(moves, seam, nozzle ?? homeOf(layer));
    for (const strokes of groupBy(runsOf(moves), ({ first }) => moves.materials[first + 1])) {
      order.addStrokes(strokes, ground);
    }

    const builder = new MovesBuilder();
    for (const step of order.steps) {
      ground.addTravel(
        builder,
        nozzle,
        placeOf(moves, step.entry),
        moves.points[3 * step.entry + 2],
      );
      copyStroke(builder, moves, step);
      nozzle = placeOf(moves, exitOf(step));
    }
    return builder.finish();
  });
}

/** Joins blocks that were linked apart, now that it is known where the nozzle comes to each from. */
export function joinBlocks(blocks: readonly Moves[][], layers: readonly LayerToLink[]): Moves[] {
  let nozzle: Place | undefined;
  let level = 0;
  return blocks.flatMap((block) => {
    const opening = block.find((moves) => moves.roles.length > 0);
    return block.map((moves) => {
      const { outline } = layers[level++];
      const from = nozzle;
      if (moves.roles.length > 0) nozzle = placeOf(moves, moves.roles.length - 1);
      if (moves !== opening || !from) return moves;

      const approach = new MovesBuilder();
      new Ground(outline).addTravel(approach, from, placeOf(moves, 0), moves.points[2]);
      return joinMoves([approach.finish(), movesFrom(moves, 1)]);
    });
  });
}

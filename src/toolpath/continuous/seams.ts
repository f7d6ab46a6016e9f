import { countUpTo } from '../../base/arrays';
import { boxAround, boxCenter } from '../../geometry/box';
import { Track, type PlanePoint } from '../../geometry/plane/track';
import { beadOf, isLoop, MovesBuilder, strokeLines, strokesOf, type Moves } from '../moves';

/** In mm. A loop that stops this short of its start has ends, which Link Paths keeps. */
const SEAM_GAP = 0.01;

function openLoop(moves: Moves, near: PlanePoint): Moves {
  const track = new Track(strokeLines(moves)[0]);
  const { place } = track.nearest(near);
  const [z, pieces] = [moves.points[2], track.places.length - 1];
  const [start, end] = [1, -1].map((side) => track.between(0, place + (side * SEAM_GAP) / 2));
  const [first, last] = [start, end].map((at) => Math.min(countUpTo(track.places, at), pieces));

  const builder = new MovesBuilder();
  builder.travelTo(...track.pointAt(start), z);
  let move = first;
  do {
    builder.copyMove(moves, move, move);
    move = (move % pieces) + 1;
  } while (move !== last);
  builder.layTo(...track.pointAt(end), z, beadOf(moves, last));
  return builder.finish();
}

/** Opens each layer that is one loop right over where the layer below ended; the lowest, near its middle. */
export function followOn(layers: readonly Moves[]): Moves[] {
  let nozzle: readonly number[] | undefined;
  return layers.map((moves) => {
    const strokes = strokesOf(moves);
    if (strokes.length !== 1 || !isLoop(moves, strokes[0])) return moves;
    const [x, y] = nozzle ?? boxCenter(boxAround(moves.points));
    const opened = openLoop(moves, [x, y]);
    nozzle = [...opened.points.subarray(-3)];
    return opened;
  });
}

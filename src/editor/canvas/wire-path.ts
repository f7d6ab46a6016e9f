import type { Point } from './layout';

const STUB = 16;
const CORNER = 10;
/** How far above the node that it feeds a returning wire runs. */
const HEADROOM = 22;

function withRoundedCorners(points: readonly Point[]): string {
  const toward = (corner: Point, other: Point): string => {
    const length = Math.hypot(other.x - corner.x, other.y - corner.y);
    const share = Math.min(CORNER / length, 0.5);
    return `${corner.x + share * (other.x - corner.x)},${corner.y + share * (other.y - corner.y)}`;
  };
  const steps = points.map(({ x, y }, index) => {
    if (index === 0) return `M${x},${y}`;
    if (index === points.length - 1) return `L${x},${y}`;
    const [before, after] = [points[index - 1], points[index + 1]];
    return `L${toward({ x, y }, before)} Q${x},${y} ${toward({ x, y }, after)}`;
  });
  return steps.join(' ');
}

/**
 * The SVG path of a wire. One that runs forward is a curve. One that returns to an earlier column
 * goes around the top of the node that it feeds, at `top`, since a curve would cut across the nodes.
 */
export function wirePath(from: Point, to: Point, top = to.y): string {
  const across = to.x - from.x;
  if (across >= 0) {
    const reach = Math.max(across / 2, Math.min(Math.abs(to.y - from.y) / 2, 28));
    return `M${from.x},${from.y} C${from.x + reach},${from.y} ${to.x - reach},${to.y} ${to.x},${to.y}`;
  }

  // Wires to lower sockets swing a little wider, so that those to one node stay apart.
  const spread = (to.y - top) / 6;
  const [right, left, lane] = [from.x + STUB, to.x - STUB / 2 - spread, top - HEADROOM - spread];
  return withRoundedCorners([
    from,
    { x: right, y: from.y },
    { x: right, y: lane },
    { x: left, y: lane },
    { x: left, y: to.y },
    to,
  ]);
}

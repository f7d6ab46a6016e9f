// Grows a void downward from the ridge at its top. Each section is the one above, widened by what the
// overhang allows and kept within the room. That alone is not enough: at a corner of material the tip
// would draw back faster than the faces do, and a thin piece would end in mid-air. So what becomes thin
// is set on posts, which lean toward the nearest wall and, side by side, make ribs.

import { range } from '../../base/arrays';
import { direction, length2 } from '../../base/math';
import { boxCenter } from '../../geometry/box';
import { intersect, offset, subtract } from '../../geometry/plane/clipper';
import { islandsOf } from '../../geometry/plane/islands';
import {
  isEmptyRegion,
  nearestOnBoundary,
  regionBox,
  regionFromRings,
  ringsOf,
  type Region,
} from '../../geometry/plane/region';
import { RegionIndex } from '../../geometry/plane/region-index';
import { traceRidges } from '../../geometry/plane/ridges';
import { leanAbove, type Roofing } from './planes';
import { connectedStacks, createStack, sectionAt, stackVolume, type Stack } from './stack';

interface SweepSettings {
  /** How far material may reach out from one plane to the next. */
  readonly lean: number;
  readonly postRadius: number;
}

interface Post {
  readonly x: number;
  readonly y: number;
  readonly radius: number;
}

/** In mm. Corners that stick out less than twice this from a rounded one are as good as round. */
const BLUNT = 0.005;
/** In mm. Shrinking by this parts rings that touch, which could not be meshed. */
const PARTING = 0.002;
const POST_CORNERS = range(10).map((corner) => direction(36 * corner));

const POST_INRADIUS = direction(18).cosine;

/** The material that is too thin, or too pointed, to be worn away by another plane. */
function thinMaterial(section: Region, { lean, postRadius }: SweepSettings): Region {
  const radius = lean + postRadius / 2;
  const closed = offset(offset(section, radius, 'round'), -radius, 'round');
  return offset(subtract(closed, section), -BLUNT);
}

/** Adds posts along the middle of thin material, and then wherever an edge of it is still out of reach. */
function addPosts(posts: Post[], thin: Region, { lean, postRadius: radius }: SweepSettings): void {
  if (isEmptyRegion(thin)) return;
  const addUnless = (x: number, y: number, reach: number) => {
    if (
      !posts.some((post) => length2(post.x - x, post.y - y) < POST_INRADIUS * post.radius + reach)
    )
      posts.push({ x, y, radius });
  };
  for (const { x, y } of traceRidges(thin, {
    thinnest: 0,
    thickest: 3 * (lean + radius),
    step: radius / 4,
  }).flat())
    addUnless(x, y, 0);

  for (const ring of ringsOf(thin)) {
    for (let to = 0, from = ring.length - 2; to < ring.length; from = to, to += 2) {
      const [alongX, alongY] = [ring[to] - ring[from], ring[to + 1] - ring[from + 1]];
      const count = Math.ceil((4 * length2(alongX, alongY)) / lean);
      for (let step = 0; step < count; step++)
        addUnless(
          ring[from] + (step / count) * alongX,
          ring[from + 1] + (step / count) * alongY,
          0.75 * lean,
        );
    }
  }
}

/** A post in the void leans toward the nearest wall. One whose center is in material wears away. */
function lowerPosts(
  posts: readonly Post[],
  open: Region,
  room: Region,
  { lean, postRadius }: SweepSettings,
): Post[] {
  if (posts.length === 0) return [];
  const index = new RegionIndex(open);
  return posts.flatMap(({ x, y, radius }) => {
    if (!index.contains(x, y)) return radius > lean ? { x, y, radius: radius - lean } : [];
    const wall = nearestOnBoundary(room, x, y);
    const scale = lean / (wall.distance || Infinity);
    return { x: x + scale * (wall.x - x), y: y + scale * (wall.y - y), radius: postRadius };
  });
}

/** Posts that lean apart, or wear away, can leave a speck of the plane above out of reach. */
function postsUnderSpecks(
  upper: Region,
  lower: Region,
  { lean, postRadius }: SweepSettings,
): Post[] {
  return islandsOf(subtract(offset(lower, -lean - 4 * BLUNT, 'round'), upper)).map((speck) => {
    const [x, y] = boxCenter(regionBox(speck));
    return { x, y, radius: postRadius };
  });
}

function postRegion(posts: readonly Post[]): Region {
  return regionFromRings(
    posts.map(
      ({ x, y, radius }) =>
        new Float64Array(
          POST_CORNERS.flatMap(({ cosine, sine }) => [x + radius * cosine, y + radius * sine]),
        ),
    ),
  );
}

/** The void under a ridge in plane `top`. All material in a plane is within reach of some in the one below. */
export function sweepVoid(
  room: Stack,
  top: number,
  ridge: Region,
  roofing: Roofing,
  postRadius: number,
): Stack {
  const sections = [ridge];
  let posts: Post[] = [];
  let open = ridge;
  for (let plane = top - 1; plane >= room.first; plane--) {
    const around = sectionAt(room, plane);
    const lean = leanAbove(roofing, plane);
    // A post that leaned farther than its radius would hardly stand on itself.
    const settings = { lean, postRadius: Math.max(postRadius, lean) };
    const thin = thinMaterial(open, settings);
    open = intersect(offset(open, settings.lean), around);
    if (isEmptyRegion(open)) break;
    posts = lowerPosts(posts, open, around, settings);
    addPosts(posts, thin, settings);
    const sectionOf = () => offset(subtract(open, postRegion(posts)), -PARTING);
    const section = sectionOf();
    const more = postsUnderSpecks(sections[sections.length - 1], section, settings);
    posts.push(...more);
    sections.push(more.length > 0 ? sectionOf() : section);
  }

  // Pockets that the ribs or the room shut off would have no proper wall, and stay solid.
  const pieces = connectedStacks(createStack(top - sections.length + 1, sections.toReversed()), 0);
  return pieces.reduce(
    (best, piece) =>
      stackVolume(piece, roofing.planes) > stackVolume(best, roofing.planes) ? piece : best,
    createStack(top, []),
  );
}

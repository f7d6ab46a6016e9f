import * as three from 'three';
import { atHeight, curvesFrom, outlineCurves, joinCurves } from '../geometry/curves';
import {
  outlineOf,
  routeLines,
  subregionsOf,
  type Partition,
} from '../toolpath/partition/partition';
import { coloredTiles } from './cells';
import { curveLines } from './wireframes';

/** In mm: each is over the one before, so that they do not flicker. */
const [TILES_AT, LINES_AT] = [0.2, 0.3];

/** The subregions as colored tiles, with the route over them. */
export function partitionTiles(partition: Partition): three.Object3D {
  const regions = subregionsOf(partition).subregions.map((subregion) =>
    outlineOf(partition, subregion),
  );
  const tiles = new three.Mesh(
    coloredTiles(
      regions.map((region, id) => ({ region, id })),
      TILES_AT,
    ),
    new three.MeshBasicMaterial({ vertexColors: true }),
  );
  const outlines = curveLines(joinCurves(regions.map((region) => outlineCurves(region, LINES_AT))));
  const route = curveLines(
    curvesFrom(routeLines(partition).map((line) => atHeight(line, LINES_AT))),
  );
  outlines.material.color.set('#1b1f27');
  route.material.color.set('#ffffff');
  return new three.Group().add(tiles, outlines, route);
}

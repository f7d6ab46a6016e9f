import * as three from 'three';
import { concatenate, sum } from '../base/arrays';
import type { Region } from '../geometry/plane/region';
import { cellTrimmer } from '../geometry/power/trim';
import { diagramOf, type CellLayer, type Cells } from '../interior/voronoi/cells';
import { geometryOf } from './geometry';
import { regionTriangles } from './outlines';
import { shownRange, type ViewSettings } from './settings';

/** Steps around the color wheel by the golden angle, so that cells with near ids look unlike. */
function colorOf(id: number): three.Color {
  return new three.Color().setHSL((id * 0.381966) % 1, 0.5, 0.56, three.SRGBColorSpace);
}

/** A band for each wall. It has two faces, each in the color of the cell that it looks into. */
function wallBands(layers: readonly CellLayer[]): three.BufferGeometry {
  const count = sum(layers, (layer) => layer.walls.sides.length);
  const [positions, colors] = [new Float32Array(12 * count), new Float32Array(12 * count)];
  const corners = new Uint32Array(6 * count);
  const palette: number[][] = [];
  let face = 0;

  for (const { walls, ids, z, height } of layers) {
    for (let side = 0; side < walls.sides.length; side++, face++) {
      const color = (palette[ids[walls.sides[side]]] ??= colorOf(ids[walls.sides[side]]).toArray());
      for (let corner = 0; corner < 4; corner++) {
        const [at, end] = [12 * face + 3 * corner, 2 * (side ^ (corner & 1) ^ 1)];
        positions[at] = walls.points[end];
        positions[at + 1] = walls.points[end + 1];
        positions[at + 2] = corner < 2 ? z - height : z;
        colors.set(color, at);
      }
      const first = 4 * face;
      corners.set([first, first + 1, first + 3, first, first + 3, first + 2], 6 * face);
    }
  }
  return geometryOf(positions)
    .setAttribute('color', new three.BufferAttribute(colors, 3))
    .setIndex(new three.BufferAttribute(corners, 1));
}

/** The living cells of one layer. */
function tiles(layer: CellLayer): three.BufferGeometry {
  const trim = cellTrimmer(diagramOf(layer), layer.region);
  return coloredTiles(
    [...layer.ids].flatMap((id, site) => (layer.living[site] ? { id, region: trim(site) } : [])),
    layer.z,
  );
}

export function coloredTiles(
  areas: readonly { id: number; region: Region }[],
  z: number,
): three.BufferGeometry {
  const pieces = areas.map(({ id, region }) => {
    const corners = regionTriangles(region, z);
    const color = colorOf(id).toArray();
    return { corners, colors: corners.map((_, index) => color[index % 3]) };
  });
  const join = (key: 'corners' | 'colors') =>
    concatenate(
      Float32Array,
      pieces.map((piece) => piece[key]),
    );
  return geometryOf(join('corners')).setAttribute(
    'color',
    new three.BufferAttribute(join('colors'), 3),
  );
}

export function cellWalls({ layers }: Cells) {
  const look = { vertexColors: true, flatShading: true };
  const walls = new three.Mesh(wallBands(layers), new three.MeshLambertMaterial(look));
  const glass = new three.MeshBasicMaterial({
    vertexColors: true,
    transparent: true,
    opacity: 0.3,
    depthWrite: false,
  });
  const top = new three.Mesh(new three.BufferGeometry(), glass);

  const cornersIn = (some: readonly CellLayer[]) =>
    6 * sum(some, (layer) => layer.walls.sides.length);
  let tiled: CellLayer | undefined;

  const update = (settings: ViewSettings) => {
    const [start, end] = shownRange(layers, settings);
    const shown = layers.slice(start, end);
    walls.geometry.setDrawRange(cornersIn(layers.slice(0, start)), cornersIn(shown));
    if (shown.at(-1) === tiled) return;
    tiled = shown.at(-1);
    top.geometry.dispose();
    top.geometry = tiled ? tiles(tiled) : new three.BufferGeometry();
  };
  return { object: new three.Group().add(walls, top), update };
}

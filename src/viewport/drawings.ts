import * as three from 'three';
import { sum } from '../base/arrays';
import { boxAround, type Box } from '../geometry/box';
import { elementsBox, skinOf } from '../geometry/elements/elements';
import { gridBox } from '../geometry/grid/grid';
import { layersBox, type Layer } from '../geometry/layers/layers';
import { meshBox, type Mesh } from '../geometry/mesh/mesh';
import { regionBox } from '../geometry/plane/region';
import type { Value, ValueKinds } from '../graph/values';
import { movesBox } from '../toolpath/moves';
import { drawBeads } from './beads';
import { createCap, layersCap, meshCap } from './caps';
import { cellWalls } from './cells';
import { drawCondition } from './conditions';
import { fiberHeights, fibersOf, hasFibers } from './directions';
import { fieldHeights, fieldPlane } from './fields';
import { drawDomain, drawFibers, drawGridField, drawProblem } from './grids';
import { CORNERS_PER_POINT, layerSides, layerTop, regionMaterial } from './outlines';
import { partitionTiles } from './partitions';
import { shownRange, type ViewSettings } from './settings';
import { ghostMesh, solidMesh } from './solids';
import { curveLines, pointCloud } from './wireframes';

const DRAWABLE_KINDS = [
  'mesh',
  'elements',
  'region',
  'layers',
  'paths',
  'toolpath',
  'points',
  'curves',
  'cells',
  'partition',
  'field',
  'direction',
  'domain',
  'problem',
  'condition',
] as const;

export type Drawable = ValueKinds[(typeof DRAWABLE_KINDS)[number]];

export function isDrawable(value: Value): value is Drawable {
  return typeof value === 'object' && DRAWABLE_KINDS.some((kind) => kind === value.kind);
}

/** A value as the scene has it. */
export interface Drawing {
  readonly object: three.Object3D;
  readonly box: Box;
  /** Materials whose color shows whether it is selected. */
  readonly tinted?: readonly { color: three.Color }[];
  update?(settings: ViewSettings, isCameraMoving: boolean): void;
}

/** How thick a lone region is drawn, in mm. */
const REGION_THICKNESS = 0.2;

/** The heights of a value's layers, if it has any. */
export function heightsOf(value: Drawable, room: Box): number[] {
  if ('values' in value && hasFibers(value)) return fiberHeights(value);
  if (value.kind === 'field') return value.is === 'grid' ? [] : fieldHeights(value, room);
  return 'layers' in value ? value.layers.map((layer) => layer.z) : [];
}

export function boxOf(value: Drawable, room: Box): Box {
  if (value.kind === 'elements') return elementsBox(value);
  if ('grid' in value) return gridBox(value.grid);
  if ('positions' in value) return boxAround(value.positions);
  if (value.kind === 'paths' || value.kind === 'toolpath') return movesBox(value.layers);
  return 'layers' in value ? layersBox(value) : room;
}

function drawMesh(mesh: Mesh): Drawing {
  const solid = solidMesh(mesh);
  const cap = createCap((plane) => meshCap(mesh, plane));
  const object = new three.Group().add(solid, cap.object);
  return {
    object,
    box: meshBox(mesh),
    // A tint would multiply the colors of its marks, and turn a warning's red to a dull green.
    tinted: mesh.marks ? [] : [solid.material],
    update: ({ section }) => cap.update(section),
  };
}

function drawLayers(layers: readonly Layer[], isAlwaysWhole = false): Drawing {
  const material = regionMaterial();
  const sides = new three.Mesh(layerSides(layers), material);
  const top = new three.Mesh(new three.BufferGeometry(), material);
  const cornersIn = (some: readonly Layer[]) =>
    CORNERS_PER_POINT * sum(some, (layer) => layer.region.points.length / 2);
  let shown: readonly Layer[] = [];
  const cap = createCap((plane) => layersCap(shown, plane));

  const update = (settings: ViewSettings) => {
    const [start, end] = isAlwaysWhole ? [0, layers.length] : shownRange(layers, settings);
    const before = shown.at(-1);
    shown = layers.slice(start, end);
    cap.update(settings.section, start, end);
    // The top layer is drawn exactly, by its face: a ledge could stick out of a narrow one.
    sides.geometry.setDrawRange(cornersIn(layers.slice(0, start)), cornersIn(shown.slice(0, -1)));
    if (shown.at(-1) === before) return;
    top.geometry.dispose();
    top.geometry =
      shown.length > 0 ? layerTop(shown[shown.length - 1]) : new three.BufferGeometry();
  };
  return {
    object: new three.Group().add(sides, top, cap.object),
    box: layersBox({ layers }),
    tinted: [material],
    update,
  };
}

/** `room` is where a field is drawn that has no geometry of its own. */
export function draw(value: Drawable, room: Box): Drawing {
  switch (value.kind) {
    case 'points':
    case 'curves': {
      const object = value.kind === 'points' ? pointCloud(value) : curveLines(value);
      return { object, box: boxAround(value.positions), tinted: [object.material] };
    }
    case 'cells':
      return { ...cellWalls(value), box: layersBox(value) };
    case 'partition':
      return { object: partitionTiles(value), box: regionBox(value.region) };
    case 'field':
      return value.is === 'grid' ? drawGridField(value) : fieldPlane(value, room);
    case 'direction':
      return drawFibers(fibersOf(value, room));
    case 'domain':
      return drawDomain(value);
    case 'problem':
      return drawProblem(value);
    case 'condition':
      return drawCondition(value, room);
    case 'mesh':
      return drawMesh(value);
    case 'elements':
      return drawMesh(skinOf(value));
    case 'region':
      return drawLayers([{ region: value, z: REGION_THICKNESS, height: REGION_THICKNESS }], true);
    case 'layers':
      return drawLayers(value.layers);
    default:
      return drawBeads(value.layers);
  }
}

export function drawGhost(mesh: Mesh): Drawing {
  const above = new three.Plane(new three.Vector3(0, 0, 1));
  const object = ghostMesh(mesh, above);
  const box = meshBox(mesh);
  const update = ({ upTo }: ViewSettings) => {
    // Beside something that has no layers, all of the model shows.
    above.constant = upTo < Infinity ? -upTo : 1 - box.min[2];
    object.visible = upTo === Infinity || upTo < box.max[2];
  };
  return { object, box, update };
}

/** Frees what the graphics card holds for an object. */
export function dispose(object: three.Object3D): void {
  object.removeFromParent();
  object.traverse((part) => {
    if (!(part instanceof three.Mesh || part instanceof three.Line || part instanceof three.Points))
      return;
    part.geometry.dispose();
    part.material.map?.dispose();
    part.material.dispose();
  });
}

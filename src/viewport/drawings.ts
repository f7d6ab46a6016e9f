import * as three from 'three';
import { sum } from '../base/arrays';
import { boxAround, type Box } from '../geometry/box';
import { layersBox, type Layer } from '../geometry/layers';
import { meshBox, type Mesh } from '../geometry/mesh';
import type { Value, ValueKinds } from '../graph/values';
import { movesBox, type MoveLayer } from '../toolpath/moves';
import { laysBead, Role } from '../toolpath/roles';
import { beadMesh } from './beads';
import { CORNERS_PER_POINT, layerSides, layerTop, regionMaterial } from './outlines';
import { ghostMesh, solidMesh } from './solids';
import { cellWalls } from './cells';
import { fieldHeights, fieldPlane } from './fields';
import { curveLines, pointCloud } from './wireframes';

const DRAWABLE_KINDS = [
  'mesh',
  'region',
  'layers',
  'paths',
  'toolpath',
  'points',
  'curves',
  'cells',
  'field',
] as const;

export type Drawable = ValueKinds[(typeof DRAWABLE_KINDS)[number]];

export function isDrawable(value: Value): value is Drawable {
  return typeof value === 'object' && DRAWABLE_KINDS.some((kind) => kind === value.kind);
}

/** A value as the scene has it. */
export interface Drawing {
  readonly object: three.Object3D;
  readonly box: Box;
  /** Hides what is above a height. */
  showUpTo?(z: number): void;
}

/** How thick a lone region is drawn, in mm. */
const REGION_THICKNESS = 0.2;

/** The heights of a value's layers, if it has any. */
export function heightsOf(value: Drawable, room: Box): number[] {
  if (value.kind === 'field') return fieldHeights(value, room);
  return 'layers' in value ? value.layers.map((layer) => layer.z) : [];
}

/** The roles of the beads in a value. */
export function rolesOf(value: Drawable): Role[] {
  if (value.kind !== 'paths' && value.kind !== 'toolpath') return [];
  return Object.values(Role).filter(
    (role) => laysBead(role) && value.layers.some((layer) => layer.moves.roles.includes(role)),
  );
}

function drawLayers(layers: readonly Layer[]): Drawing {
  const sides = layerSides(layers);
  const top = new three.Mesh(new three.BufferGeometry(), regionMaterial());

  const showUpTo = (z: number) => {
    const shown = layers.filter((layer) => layer.z <= z);
    // The top layer is drawn exactly, by its face: a ledge could stick out of a narrow one.
    sides.geometry.setDrawRange(
      0,
      CORNERS_PER_POINT * sum(shown.slice(0, -1), (layer) => layer.region.points.length / 2),
    );
    top.geometry.dispose();
    top.geometry =
      shown.length > 0 ? layerTop(shown[shown.length - 1]) : new three.BufferGeometry();
  };
  return { object: new three.Group().add(sides, top), box: layersBox({ layers }), showUpTo };
}

function drawBeads(layers: readonly MoveLayer[]): Drawing {
  const beads = beadMesh(layers);
  const showUpTo = (z: number) => {
    const shown = layers.filter((layer) => layer.z <= z);
    beads.geometry.instanceCount = sum(shown, (layer) => layer.moves.roles.length);
    beads.material.uniforms.topZ.value = shown.at(-1)?.z ?? 0;
  };
  return { object: beads, box: movesBox(layers), showUpTo };
}

/** `room` is where a field is drawn that has no geometry of its own. */
export function draw(value: Drawable, room: Box): Drawing {
  switch (value.kind) {
    case 'points':
      return { object: pointCloud(value), box: boxAround(value.positions) };
    case 'curves':
      return { object: curveLines(value), box: boxAround(value.positions) };
    case 'cells':
      return { ...cellWalls(value), box: layersBox(value) };
    case 'field':
      return fieldPlane(value, room);
    case 'mesh':
      return { object: solidMesh(value), box: meshBox(value) };
    case 'region':
      return drawLayers([{ region: value, z: REGION_THICKNESS, height: REGION_THICKNESS }]);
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
  const showUpTo = (z: number) => {
    // Beside something that has no layers, all of the model shows.
    above.constant = z < Infinity ? -z : 1 - box.min[2];
    object.visible = z === Infinity || z < box.max[2];
  };
  return { object, box, showUpTo };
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

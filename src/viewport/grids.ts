// Domains, problems, designs and the results of an analysis.

import * as three from 'three';
import { scaleColor } from '../base/picture';
import type { Interval } from '../geometry/field/field';
import { DENSITY, FAULTS, type GridValues } from '../geometry/field/grid-field';
import { gridBox, nodePlace, type Grid } from '../geometry/grid/grid';
import { vertexAt } from '../geometry/mesh/mesh';
import type { Domain } from '../mechanics/domain';
import type { Problem } from '../mechanics/problem';
import { drawPlaced } from './conditions';
import { colorOfDirection, drawStrokes, hasFibers, type Fibers } from './directions';
import { pixelPlane } from './geometry';
import { behind, blockSurface, smoothSurface } from './grid-surfaces';
import { DESIGN_COLOR, MODEL_COLOR, ZONE_COLORS } from './palette';
import { frameOf } from './playback';
import type { ViewSettings } from './settings';

/** The share of the cells that may be off the top of the scale. A few at a sharp corner would else take all its colors. */
const OFF_SCALE = 0.005;
const SOLID = 0.5;

const scales = new WeakMap<Float64Array, { span: Interval; isClipped: boolean }>();

export function scaleOf({ values, inside }: GridValues) {
  const known = scales.get(values);
  if (known) return known;
  const sorted = values.filter((_, cell) => inside[cell]).toSorted();
  const top = sorted[Math.ceil((1 - OFF_SCALE) * (sorted.length - 1))];
  const scale = { span: [sorted[0], top] as const, isClipped: top < sorted[sorted.length - 1] };
  scales.set(values, scale);
  return scale;
}

const FAULT_COLORS = new Map<string, string>([
  [FAULTS.narrow, '#3d8bff'],
  [FAULTS.thin, '#ffe14d'],
  [FAULTS.unsupported, '#ff2a2a'],
]);

export function faultsOf({ others = [] }: GridValues) {
  return [...FAULT_COLORS].flatMap(([name, color]) => {
    const view = others.find((other) => other.name === name && other.values.includes(1));
    return view ? { ...view, color } : [];
  });
}

/** A surface that is built again for each section, and each stage. */
function sectioned(
  grid: Grid,
  body: Uint8Array,
  look: three.MeshLambertMaterialParameters,
  build: (shown: Uint8Array, stage: number) => three.BufferGeometry,
  stages = 1,
) {
  const object = new three.Mesh(
    new three.BufferGeometry(),
    new three.MeshLambertMaterial({ flatShading: true, side: three.DoubleSide, ...look }),
  );
  let built: string | undefined;
  const update = ({ section, built: share }: ViewSettings) => {
    const stage = Math.max(Math.ceil(share * stages), 1);
    if (built === JSON.stringify([section, stage])) return;
    built = JSON.stringify([section, stage]);
    object.geometry.dispose();
    object.geometry = build(behind(grid, body, section), stage);
  };
  return { object, box: gridBox(grid), update };
}

function drawBlocks(grid: Grid, body: Uint8Array, colorOf: (cell: number) => three.Color) {
  return sectioned(grid, body, { vertexColors: true }, (shown) =>
    blockSurface(grid, shown, colorOf),
  );
}

/** A plate's density is its opacity. */
function drawPlate({ grid, values, inside, directions }: GridValues) {
  const box = gridBox(grid);
  const pixels = new Uint8Array(4 * values.length);
  const color = new three.Color(DESIGN_COLOR);
  values.forEach((value, cell) => {
    const hex = (directions ? colorOfDirection(vertexAt(directions, cell), color) : color).getHex();
    pixels.set(
      [
        hex >> 16,
        (hex >> 8) & 255,
        hex & 255,
        inside[cell] * (12 + 243 * three.MathUtils.clamp(value, 0, 1)),
      ],
      4 * cell,
    );
  });
  const object = pixelPlane(box, pixels, grid.counts[0], grid.counts[1]);
  object.material.transparent = true;
  return { object, box };
}

function drawDesign({ grid, values, directions }: GridValues) {
  // Early on a design is gray all over, and its densest parts show where it is going.
  const level = Math.min(SOLID, 0.7 * values.reduce((most, value) => Math.max(most, value), 0));
  const body = Uint8Array.from(values, (value) => Number(value > level));
  const look = directions
    ? { color: MODEL_COLOR, transparent: true, opacity: 0.1, depthWrite: false }
    : { color: DESIGN_COLOR };
  return sectioned(grid, body, look, (shown) => smoothSurface(grid, shown, values, level));
}

export function drawFibers(fibers: Fibers) {
  const strokes = drawStrokes(fibers);
  const shape =
    fibers.grid.dimensions === 2 ? { ...drawPlate(fibers), update: undefined } : drawDesign(fibers);
  const update = (settings: ViewSettings) =>
    [shape, strokes].forEach((part) => part.update?.(settings));
  return { object: new three.Group().add(shape.object, strokes.object), box: shape.box, update };
}

/** Each cell that breaks a rule is a block, which shows through the design. */
export function drawGridField(field: GridValues) {
  const faults = faultsOf(field).map(({ color, values }) => {
    const look = {
      color,
      emissive: color,
      emissiveIntensity: 0.4,
      depthTest: false,
      transparent: true,
    };
    const marks = sectioned(field.grid, Uint8Array.from(values), look, (shown) =>
      blockSurface(field.grid, shown, () => new three.Color()),
    );
    marks.object.renderOrder = 1;
    return marks;
  });
  const parts = [drawValues(field), ...faults];
  return {
    object: new three.Group().add(...parts.map(({ object }) => object)),
    box: parts[0].box,
    update: (settings: ViewSettings) =>
      parts.forEach((part) => 'update' in part && part.update(settings)),
  };
}

function drawValues(field: GridValues) {
  if (hasFibers(field)) return drawFibers(field);
  if (field.name === DENSITY)
    return field.grid.dimensions === 2 ? drawPlate(field) : drawDesign(field);
  const [low, high] = scaleOf(field).span;
  const color = new three.Color();
  const colorOf = (value: number) => {
    const [red, green, blue] = scaleColor((value - low) / (high - low));
    return color.setRGB(red / 255, green / 255, blue / 255, three.SRGBColorSpace);
  };
  const { grid, inside, values, playback } = field;
  if (!playback) return drawBlocks(grid, inside, (cell) => colorOf(values[cell]));
  return sectioned(
    grid,
    inside,
    { vertexColors: true },
    (shown, stage) => {
      const frame = frameOf(field, playback, stage);
      return blockSurface(
        grid,
        shown.map((isShown, cell) => (playback.births[cell] <= stage ? isShown : 0)),
        (cell) => colorOf(frame.values[cell]),
        frame.moveOf,
      );
    },
    playback.count,
  );
}

export function drawDomain({ grid, inside }: Domain) {
  const color = new three.Color(MODEL_COLOR);
  return drawBlocks(grid, inside, () => color);
}

export function drawProblem({ grid, inside, kept, conditions }: Problem) {
  const [free, solid, empty] = [MODEL_COLOR, ZONE_COLORS.solid, ZONE_COLORS.void].map(
    (name) => new three.Color(name),
  );
  const zones = new Map(
    [...kept.cells].map((cell, index) => [cell, kept.densities[index] > 0 ? solid : empty]),
  );
  const { object, box, update } = drawBlocks(grid, inside, (cell) => zones.get(cell) ?? free);
  const marks = conditions.map(({ condition, nodes }) =>
    drawPlaced(
      condition,
      Float64Array.from([...nodes].flatMap((node) => nodePlace(grid, node))),
      box,
    ),
  );
  return { object: new three.Group().add(object, ...marks), box, update };
}

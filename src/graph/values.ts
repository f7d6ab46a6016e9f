import { allFinite, sum } from '../base/arrays';
import type { Picture } from '../base/picture';
import { rowCount, tableFault, type Chart, type Table } from '../base/table';
import {
  formatBytes,
  formatCount,
  formatNumber,
  formatPoint,
  formatSize,
  labelOf,
  quote,
} from '../base/wording';
import type { FileData } from '../formats/file';
import { boxSize, type Triple } from '../geometry/box';
import {
  curvesFault,
  curvesLength,
  pointCount,
  pointsFault,
  type Curves,
  type Points,
} from '../geometry/curves';
import { elementsFault, type Elements } from '../geometry/elements/elements';
import type { DirectionField } from '../geometry/field/direction-field';
import { describeField, type Field } from '../geometry/field/field';
import { cellCount } from '../geometry/grid/grid';
import { landscapeFault, type Landscape } from '../geometry/landscape';
import { layersFault, layersVolume, type Layers } from '../geometry/layers/layers';
import { meshBox, meshFault, triangleCount, type Mesh } from '../geometry/mesh/mesh';
import { regionArea, regionFault, type Region } from '../geometry/plane/region';
import { cellIds, cellsFault, type Cells } from '../interior/voronoi/cells';
import { describeCondition, type Condition } from '../mechanics/conditions';
import { countOnes, type Domain } from '../mechanics/domain';
import type { Material } from '../mechanics/material';
import type { Problem } from '../mechanics/problem';
import type { Schedule } from '../optimize/schedule';
import { describeDesign, nameOf, type Design, type Driver, type Response } from '../optimize/study';
import type { Bed } from '../toolpath/bed';
import { measureBeads, moveLayersFault, type Paths, type Toolpath } from '../toolpath/moves';
import { partitionFault, subregionsOf, type Partition } from '../toolpath/partition/partition';
import type { Printer } from '../toolpath/printer/printer';

export interface Vector {
  readonly kind: 'vector';
  readonly xyz: Triple;
}

export function createVector(xyz: Triple): Vector {
  return { kind: 'vector', xyz };
}

/** Everything that can travel on a wire. Values are immutable, and are never arrays themselves. */
export interface ValueKinds {
  number: number;
  boolean: boolean;
  text: string;
  vector: Vector;
  file: FileData;
  mesh: Mesh;
  region: Region;
  layers: Layers;
  paths: Paths;
  toolpath: Toolpath;
  printer: Printer;
  bed: Bed;
  points: Points;
  curves: Curves;
  field: Field;
  direction: DirectionField;
  cells: Cells;
  partition: Partition;
  domain: Domain;
  material: Material;
  condition: Condition;
  problem: Problem;
  schedule: Schedule;
  design: Design;
  response: Response;
  driver: Driver;
  table: Table;
  chart: Chart;
  picture: Picture;
  landscape: Landscape;
  elements: Elements;
}

export type Kind = keyof ValueKinds;
export type Value = ValueKinds[Kind];
/** A value, or a list of them to any depth. */
export type Tree = Value | readonly Tree[];
export type Json = null | number | boolean | string | readonly Json[] | { [key: string]: Json };

interface KindTraits<Item> {
  /** As in "needs a mesh". */
  readonly noun: string;
  summarize(value: Item): string;
  /** What is wrong with the value, as in "the mesh has ...". */
  fault?(value: Item): string | undefined;
  /** The value in a report; its summary if this is absent. */
  toJson?(value: Item): Json;
}

function summarizeBeads({ layers }: Paths | Toolpath): string {
  const meters = sum(layers, (layer) => measureBeads(layer.moves).length) / 1000;
  return `${formatCount(layers.length, 'layer')}, ${formatNumber(meters, 1)} m of line`;
}

function summarizeColumns(table: Table | Chart): string {
  return `${formatCount(rowCount(table), 'row')} of ${table.columns.map(({ name }) => name).join(', ')}`;
}

function summarizeCells({ grid, inside }: Domain | Problem): string {
  return `${formatCount(countOnes(inside), 'cell')} of ${formatSize(grid.cell)}`;
}

function domainFault({ grid, inside }: Domain | Problem): string | undefined {
  return inside.length === cellCount(grid) && grid.cell.every((size) => size > 0)
    ? undefined
    : 'does not fit its grid';
}

const KINDS: { readonly [Name in Kind]: KindTraits<ValueKinds[Name]> } = {
  number: {
    noun: 'a number',
    summarize: (value) => formatNumber(value),
    fault: (value) => (Number.isFinite(value) ? undefined : 'is not a finite number'),
    toJson: (value) => value,
  },
  boolean: { noun: 'true or false', summarize: String, toJson: (value) => value },
  text: { noun: 'text', summarize: quote, toJson: (value) => value },
  vector: {
    noun: 'a vector',
    summarize: ({ xyz }) => `(${xyz.map((part) => formatNumber(part)).join('; ')})`,
    fault: ({ xyz }) => (xyz.every(Number.isFinite) ? undefined : 'is not three finite numbers'),
    toJson: ({ xyz }) => xyz,
  },
  file: { noun: 'a file', summarize: (file) => `${file.name}, ${formatBytes(file.bytes.length)}` },
  mesh: {
    noun: 'a mesh',
    summarize: (mesh) =>
      `${formatCount(triangleCount(mesh), 'triangle')}, ${formatSize(boxSize(meshBox(mesh)))}`,
    fault: meshFault,
  },
  region: {
    noun: 'a region',
    summarize: (region) =>
      `${formatCount(region.ends.length, 'outline')}, ${formatNumber(regionArea(region), 1)} mm²`,
    fault: regionFault,
  },
  layers: {
    noun: 'layers',
    summarize: (stack) =>
      `${formatCount(stack.layers.length, 'layer')}, ${formatNumber(layersVolume(stack), 0)} mm³`,
    fault: layersFault,
  },
  paths: { noun: 'paths', summarize: summarizeBeads, fault: moveLayersFault },
  toolpath: { noun: 'a toolpath', summarize: summarizeBeads, fault: moveLayersFault },
  printer: {
    noun: 'a printer',
    summarize: ({ nozzle, temperature }) =>
      `${formatNumber(nozzle)} mm nozzle at ${formatNumber(temperature)} °C`,
  },
  bed: { noun: 'a bed', summarize: (bed) => formatSize(bed.size) },
  points: {
    noun: 'points',
    summarize: (points) => formatCount(pointCount(points), 'point'),
    fault: pointsFault,
  },
  curves: {
    noun: 'curves',
    summarize: (curves) =>
      `${formatCount(curves.ends.length, 'curve')}, ${formatNumber(curvesLength(curves), 1)} mm`,
    fault: curvesFault,
  },
  field: { noun: 'a field', summarize: describeField },
  cells: {
    noun: 'cells',
    summarize: (cells) =>
      `${formatCount(cellIds(cells).length, 'cell')} in ${formatCount(cells.layers.length, 'layer')}`,
    fault: cellsFault,
  },
  partition: {
    noun: 'a partition',
    summarize: (partition) =>
      `${formatCount(subregionsOf(partition).subregions.length, 'subregion')}, ${formatCount(partition.cuts.length / 2, 'cut')}`,
    fault: partitionFault,
  },
  direction: {
    noun: 'directions',
    summarize: (field) =>
      field.is === 'grid' ? `In ${formatCount(countOnes(field.inside), 'cell')}` : 'In the layers',
    fault: (field) =>
      field.is === 'angle' ||
      (field.directions.length === 3 * cellCount(field.grid) && allFinite(field.directions))
        ? undefined
        : 'does not fit its grid',
  },
  domain: { noun: 'a domain', summarize: summarizeCells, fault: domainFault },
  material: {
    noun: 'a material',
    summarize: ({ strengths, density }) =>
      `${formatNumber(strengths.tensionAlong)} MPa strong, ${formatNumber(density)} g/cm³`,
  },
  condition: {
    noun: 'a support, load or zone',
    summarize: (condition) => `A ${describeCondition(condition)}`,
  },
  problem: {
    noun: 'a problem',
    summarize: (problem) =>
      `${summarizeCells(problem)}, ${formatCount(problem.conditions.length, 'condition')}`,
    fault: domainFault,
  },
  schedule: {
    noun: 'a schedule',
    summarize: ({ values }) =>
      `From ${formatNumber(values[0])} to ${formatNumber(values[values.length - 1])} in ${formatCount(values.length - 1, 'iteration')}`,
    fault: ({ values }) =>
      values.length > 0 && allFinite(values) ? undefined : 'is not a row of finite numbers',
  },
  design: { noun: 'a design', summarize: (design) => labelOf(describeDesign(design)) },
  response: { noun: 'a response', summarize: (response) => labelOf(nameOf(response).name) },
  driver: { noun: 'a driver', summarize: ({ tolerance }) => `Stops at ${formatNumber(tolerance)}` },
  table: {
    noun: 'a table',
    summarize: summarizeColumns,
    fault: tableFault,
    toJson: ({ columns }) =>
      Object.fromEntries(columns.map(({ name, values }) => [name, [...values]])),
  },
  landscape: {
    noun: 'a landscape',
    summarize: ({ columns, rows, best }) =>
      `${formatCount(columns.length * rows.length, 'pose')}, the best at ${formatPoint(best.slice(0, 2))}°`,
    fault: landscapeFault,
  },
  elements: {
    noun: 'an element mesh',
    summarize: ({ ends, positions }) =>
      `${formatCount(ends.length, 'element')} on ${formatCount(positions.length / 3, 'node')}`,
    fault: elementsFault,
  },
  picture: {
    noun: 'a picture',
    summarize: ({ width, height }) => `${width} × ${height} pixels`,
    fault: ({ width, height, pixels }) =>
      pixels.length === 4 * width * height ? undefined : 'has too few or too many pixels',
  },
  chart: { noun: 'a chart', summarize: summarizeColumns, fault: tableFault },
};

export const ALL_KINDS = Object.keys(KINDS) as Kind[];

export function isList(tree: Tree): tree is readonly Tree[] {
  return Array.isArray(tree);
}

export function leavesOf(tree: Tree): Value[] {
  return isList(tree) ? tree.flatMap(leavesOf) : [tree];
}

export function kindOf(value: Value): Kind {
  if (typeof value === 'object') return value.kind;
  if (typeof value === 'string') return 'text';
  return typeof value === 'number' ? 'number' : 'boolean';
}

export function isKind<Name extends Kind>(value: Value, kind: Name): value is ValueKinds[Name] {
  return kindOf(value) === kind;
}

export function nounOf(kind: Kind): string {
  return KINDS[kind].noun;
}

function traitsOf(value: Value): KindTraits<Value> {
  return KINDS[kindOf(value)];
}

export function faultOf(value: Value): string | undefined {
  return traitsOf(value).fault?.(value);
}

/** One line for a person. */
export function summarize(tree: Tree): string {
  if (!isList(tree)) return traitsOf(tree).summarize(tree);
  if (tree.length <= 5 && tree.every((item) => typeof item !== 'object')) {
    return `[${tree.map(summarize).join('; ')}]`;
  }
  return `A list of ${formatCount(tree.length, 'item')}`;
}

export function toJson(tree: Tree): Json {
  return isList(tree) ? tree.map(toJson) : (traitsOf(tree).toJson?.(tree) ?? summarize(tree));
}

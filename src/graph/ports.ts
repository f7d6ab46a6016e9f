import { labelOf } from '../base/wording';
import type { Triple } from '../geometry/box';
import { ALL_KINDS, type Json, type Kind, type Tree, type Value, type ValueKinds } from './values';
import type { FileSort } from '../formats/file';

/** The kinds of value that each type of port stands for. */
const PORT_KINDS = {
  number: ['number'],
  integer: ['number'],
  boolean: ['boolean'],
  text: ['text'],
  choice: ['text'],
  vector: ['vector'],
  file: ['file'],
  mesh: ['mesh'],
  region: ['region'],
  layers: ['layers'],
  shape: ['region', 'layers'],
  paths: ['paths'],
  toolpath: ['toolpath'],
  beads: ['paths', 'toolpath'],
  printer: ['printer'],
  bed: ['bed'],
  points: ['points'],
  curves: ['curves'],
  field: ['field'],
  direction: ['direction'],
  cells: ['cells'],
  partition: ['partition'],
  domain: ['domain'],
  material: ['material'],
  condition: ['condition'],
  problem: ['problem'],
  schedule: ['schedule'],
  design: ['design'],
  response: ['response'],
  driver: ['driver'],
  solid: ['mesh', 'region'],
  table: ['table'],
  chart: ['chart'],
  picture: ['picture'],
  landscape: ['landscape'],
  elements: ['elements'],
  geometry: ['mesh', 'curves', 'points'],
  drawing: ['region', 'layers', 'curves', 'paths'],
  any: ALL_KINDS,
} as const satisfies Record<string, readonly Kind[]>;

export type PortType = keyof typeof PORT_KINDS;

interface PortOptions {
  readonly help: string;
  /** Shown in place of the key, where spacing that out is not enough. */
  readonly label?: string;
  /** Without this or a default, an input must be given. */
  readonly optional?: boolean;
  /** `true` takes a whole list at once, and `'tree'` whatever arrives, however it is nested. */
  readonly list?: true | 'tree';
  /** Kept in the inspector, and shown on the node only while it is wired. */
  readonly advanced?: boolean;
  /** One of a numbered row of inputs, shown once the one before it is used. */
  readonly spare?: boolean;
  /** Part of the graph's interface: it must be known before anything runs, so it takes no wire. */
  readonly fixed?: boolean;
  /** It goes to the printer unchecked, so the editor points it out in a graph from elsewhere. */
  readonly isMachineCode?: boolean;
  /** A point that a click in the 3D view sets, while its node is selected. */
  readonly isPicked?: boolean;
}

interface RangeOptions {
  readonly unit?: string;
  /** Hard limits, both allowed. */
  readonly min?: number;
  readonly max?: number;
}

interface NumberOptions extends PortOptions, RangeOptions {
  readonly default?: number | readonly number[];
  /** The range that a slider offers; typed values may go beyond it. */
  readonly slider?: readonly [number, number];
}

export interface Port<Item = unknown> extends Omit<NumberOptions, 'default'> {
  readonly type: PortType;
  readonly default?: Json;
  readonly options?: readonly string[];
  readonly multiline?: boolean;
  /** Which dropped files the editor gives to it. */
  readonly takes?: FileSort;
  /** Never set: it only carries the type that `run` sees. */
  readonly item?: Item;
}

export type Ports = Readonly<Record<string, Port>>;

type Listed<Item, Options> = Options extends { list: 'tree' }
  ? Tree
  : Options extends { list: true }
    ? readonly Item[]
    : Item;

type Shaped<Item, Options> = Port<
  Options extends { optional: true } ? Listed<Item, Options> | undefined : Listed<Item, Options>
>;

/** The values that go with a set of ports. */
export type PortValues<Set extends Ports> = {
  readonly [Key in keyof Set]: Set[Key] extends Port<infer Item> ? Item : never;
};

function portOf<Item, Extra = unknown>(type: PortType) {
  return <const Options extends PortOptions & Extra>(options: Options) =>
    ({ type, ...options }) as Shaped<Item, Options>;
}

export const port = {
  number: portOf<number, NumberOptions>('number'),
  integer: portOf<number, NumberOptions>('integer'),
  boolean: portOf<boolean, { default?: boolean | readonly boolean[] }>('boolean'),
  text: portOf<string, { default?: string | readonly string[]; multiline?: boolean }>('text'),
  choice: <const Options extends PortOptions & { options: readonly string[]; default?: string }>(
    options: Options,
  ) => portOf<Options['options'][number]>('choice')(options),
  vector: portOf<ValueKinds['vector'], RangeOptions & { default?: Triple | readonly Triple[] }>(
    'vector',
  ),
  file: portOf<ValueKinds['file'], Pick<Port, 'takes'>>('file'),
  mesh: portOf<ValueKinds['mesh']>('mesh'),
  region: portOf<ValueKinds['region']>('region'),
  layers: portOf<ValueKinds['layers']>('layers'),
  /** One region, or layers of them. */
  shape: portOf<ValueKinds['region' | 'layers']>('shape'),
  paths: portOf<ValueKinds['paths']>('paths'),
  toolpath: portOf<ValueKinds['toolpath']>('toolpath'),
  printer: portOf<ValueKinds['printer']>('printer'),
  bed: portOf<ValueKinds['bed']>('bed'),
  points: portOf<ValueKinds['points']>('points'),
  curves: portOf<ValueKinds['curves']>('curves'),
  /** Takes a number too, as a constant field. */
  field: portOf<ValueKinds['field'], NumberOptions>('field'),
  direction: portOf<ValueKinds['direction']>('direction'),
  cells: portOf<ValueKinds['cells']>('cells'),
  partition: portOf<ValueKinds['partition']>('partition'),
  domain: portOf<ValueKinds['domain']>('domain'),
  material: portOf<ValueKinds['material']>('material'),
  condition: portOf<ValueKinds['condition']>('condition'),
  problem: portOf<ValueKinds['problem']>('problem'),
  /** Takes a number too, which holds for every iteration. */
  schedule: portOf<ValueKinds['schedule'], NumberOptions>('schedule'),
  design: portOf<ValueKinds['design']>('design'),
  response: portOf<ValueKinds['response']>('response'),
  driver: portOf<ValueKinds['driver']>('driver'),
  /** A mesh, or a region that stands for a plate. */
  solid: portOf<ValueKinds['mesh' | 'region']>('solid'),
  table: portOf<ValueKinds['table']>('table'),
  chart: portOf<ValueKinds['chart']>('chart'),
  landscape: portOf<ValueKinds['landscape']>('landscape'),
  elements: portOf<ValueKinds['elements']>('elements'),
  picture: portOf<ValueKinds['picture']>('picture'),
  /** Whatever can be moved about. */
  geometry: portOf<ValueKinds['mesh' | 'curves' | 'points']>('geometry'),
  /** Whatever can be drawn from above. */
  drawing: portOf<ValueKinds['region' | 'layers' | 'curves' | 'paths']>('drawing'),
  beads: portOf<ValueKinds['paths' | 'toolpath']>('beads'),
  any: portOf<Value>('any'),
};

const ROW = [0, 1, 2, 3, 4, 5, 6, 7] as const;

type RowKey<Prefix extends string> = `${Prefix}${(typeof ROW)[number]}`;

/** A row of eight like inputs, `prefix0` to `prefix7`, of which the editor shows one more than is used. */
export function portRow<Prefix extends string, Item>(prefix: Prefix, template: Port<Item>) {
  const entries = ROW.map((index) => [`${prefix}${index}`, { ...template, spare: index > 1 }]);
  return Object.fromEntries(entries) as Record<RowKey<Prefix>, Port<Item>>;
}

/** What is wired to a row of inputs, in order. */
export function rowValues<
  Prefix extends string,
  Inputs extends Partial<Record<RowKey<Prefix>, unknown>>,
>(inputs: Inputs, prefix: Prefix) {
  const values: unknown[] = ROW.map((index) => inputs[`${prefix}${index}`]);
  return values.filter((value) => value !== undefined) as NonNullable<Inputs[RowKey<Prefix>]>[];
}

export function portLabel(key: string, spec: Port | undefined): string {
  return spec?.label ?? labelOf(key);
}

export function kindsOf(spec: Port): readonly Kind[] {
  return PORT_KINDS[spec.type];
}

/** Whether what is typed into it is a number. */
export function takesNumber({ type }: Port): boolean {
  return type === 'number' || type === 'integer' || type === 'field' || type === 'schedule';
}

/** Whether a value can be typed in or picked, rather than only wired. */
export function takesLiteral(spec: Port): boolean {
  const kinds = kindsOf(spec);
  return (
    kinds.length === 1 &&
    ['number', 'boolean', 'text', 'vector', 'file', 'field', 'schedule'].includes(kinds[0])
  );
}

// What an input takes: which wires fit it, and which values.

import { InputError } from '../base/errors';
import { formatList, formatNumber, quote } from '../base/wording';
import { regionWithin } from '../geometry/curve-shapes';
import { createPoints, outlineCurves } from '../geometry/curves';
import { constantField } from '../geometry/field/field';
import { createSchedule } from '../optimize/schedule';
import { uncut } from '../toolpath/partition/partition';
import { kindsOf, portLabel, takesNumber, type Port } from './ports';
import {
  createVector,
  isKind,
  isList,
  kindOf,
  nounOf,
  type Json,
  type Kind,
  type Tree,
  type Value,
  type ValueKinds,
} from './values';

interface Conversion {
  readonly from: Kind;
  readonly to: Kind;
  convert(value: Value): Value;
}

function conversion<From extends Kind, To extends Kind>(
  from: From,
  to: To,
  convert: (value: ValueKinds[From]) => ValueKinds[To],
): Conversion {
  return { from, to, convert };
}

const CONVERSIONS = [
  conversion('boolean', 'number', Number),
  conversion('number', 'text', String),
  conversion('number', 'field', constantField),
  conversion('number', 'schedule', (value) => createSchedule([value])),
  conversion('vector', 'points', ({ xyz }) => createPoints(xyz)),
  conversion('region', 'curves', (region) => outlineCurves(region, 0)),
  conversion('curves', 'region', regionWithin),
  conversion('region', 'partition', uncut),
  conversion('number', 'boolean', (value) => value !== 0),
  conversion('toolpath', 'paths', ({ layers }) => ({ kind: 'paths', layers })),
];

function conversionInto(input: Port, kind: Kind): Conversion | undefined {
  return CONVERSIONS.find(({ from, to }) => from === kind && kindsOf(input).includes(to));
}

export function describePort(spec: Port): string {
  if (spec.type === 'integer') return 'a whole number';
  if (spec.type === 'field' || spec.type === 'schedule') return `a number or a ${spec.type}`;
  return spec.type === 'any' ? 'anything' : formatList(kindsOf(spec).map(nounOf), 'or');
}

/** Whether some value of the output could go into the input. */
export function portsFit(output: Port, input: Port): boolean {
  return kindsOf(output).some(
    (kind) => kindsOf(input).includes(kind) || conversionInto(input, kind),
  );
}

/** In mm, for any length that has no lower limit of its own. */
const LONGEST = 1e6;

function checkNumber(value: number, label: string, spec: Port): void {
  const show = (amount: number) => [formatNumber(amount, 4), spec.unit].join(' ').trim();
  const refuse = (rule: string): never => {
    throw new InputError(`${label} must be ${rule}, but is ${show(value)}.`);
  };
  if (spec.type === 'integer' && !Number.isInteger(value)) refuse('a whole number');
  if (spec.min !== undefined && value < spec.min) refuse(`at least ${show(spec.min)}`);
  if (spec.max !== undefined && value > spec.max) refuse(`at most ${show(spec.max)}`);
  if (spec.unit === 'mm' && Math.abs(value) > LONGEST) refuse(`within ${show(LONGEST)} of 0`);
}

export function checkChoice(value: string, label: string, options: readonly string[]): void {
  if (options.includes(value)) return;
  const offered = formatList(options.map(quote), 'or') || 'one of its options';
  throw new InputError(`${label} must be ${offered}, but is ${quote(value)}.`);
}

/** Converts what arrives at an input to its type, and checks it against the input's limits. */
export function accept(tree: Tree, key: string, spec: Port): Tree {
  if (isList(tree)) return tree.map((item) => accept(item, key, spec));

  const label = portLabel(key, spec);
  const kind = kindOf(tree);
  const value = kindsOf(spec).includes(kind) ? tree : conversionInto(spec, kind)?.convert(tree);
  if (value === undefined) {
    throw new InputError(`${label} needs ${describePort(spec)}, but gets ${nounOf(kind)}.`);
  }

  if (isKind(value, 'number')) checkNumber(value, label, spec);
  if (isKind(value, 'field') && value.is === 'constant') checkNumber(value.value, label, spec);
  if (isKind(value, 'schedule')) for (const step of value.values) checkNumber(step, label, spec);
  if (isKind(value, 'vector')) for (const part of value.xyz) checkNumber(part, label, spec);
  if (isKind(value, 'text') && spec.options) checkChoice(value, label, spec.options);
  return value;
}

export function isTriple(literal: unknown): literal is [number, number, number] {
  return Array.isArray(literal) && literal.length === 3 && literal.every(Number.isFinite);
}

/** Reads a value as the document has it. A file stays the text that names it. */
export function readLiteral(literal: Json, key: string, spec: Port): Tree {
  if (spec.type === 'vector' && isTriple(literal)) return accept(createVector(literal), key, spec);
  if (Array.isArray(literal) && !spec.fixed) {
    return literal.map((item: Json) => readLiteral(item, key, spec));
  }
  if (Array.isArray(literal) && spec.list) {
    return literal.map((item: Json) => readLiteral(item, key, { ...spec, list: undefined }));
  }

  if (spec.type === 'file' && typeof literal === 'string') return literal;
  const kinds = takesNumber(spec) ? ['number'] : kindsOf(spec);
  const isPlain =
    typeof literal !== 'object' && (typeof literal !== 'number' || Number.isFinite(literal));
  if (isPlain && kinds.includes(kindOf(literal))) return accept(literal, key, spec);

  const wanted = spec.type === 'vector' ? 'three numbers, [x, y, z]' : describePort(spec);
  const found = JSON.stringify(literal).slice(0, 60);
  throw new InputError(`${portLabel(key, spec)} needs ${wanted}, but is set to ${found}.`);
}

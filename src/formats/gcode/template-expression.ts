// The expressions of PrusaSlicer's placeholders. They are parsed into a tree, and never reach JavaScript.

import jsep from 'jsep';
import { InputError } from '../../base/errors';
import { OPERATORS } from '../../base/expression';
import { power } from '../../base/math';
import { parseDecimal, quote } from '../../base/wording';

export type Scalar = number | string;
/**
 * PrusaSlicer drops the remainder when it divides two whole numbers. A profile does not say which of
 * its settings are such: 130 may be a count, or a speed that happens to have no fraction.
 */
type NumberKind = 'whole' | 'real' | 'unsure';
/** A name's values: one, or one for each extruder or axis. */
export type Lookup = (name: string) => { values: readonly Scalar[]; kind: NumberKind } | undefined;

interface Value {
  readonly scalar: Scalar;
  readonly kind: NumberKind;
}

const LONGEST = 2000;
const WORD_OPERATORS: Readonly<Record<string, string>> = {
  and: '&&',
  or: '||',
  not: '!',
  '<>': '!=',
};

/** Rewrites what the parser lacks: operators that are words, and matches against a regular expression. */
function translate(source: string): string {
  const token =
    /"(?:[^"\\]|\\.)*"|(\w+(?:\[\w+\])?)\s*([=!])~\s*\/((?:[^/\\]|\\.)*)\/|\b(?:and|or|not)\b|<>/g;
  return source.replace(token, (text, subject?: string, sign?: string, pattern?: string) => {
    if (subject) return `${sign === '!' ? '!' : ''}matches(${subject}, ${JSON.stringify(pattern)})`;
    return WORD_OPERATORS[text] ?? text;
  });
}

/** A pattern that repeats a group, or repeats often, can take forever to fail. */
function matches(subject: Scalar, pattern: Scalar): number {
  const source = String(pattern);
  const plain = source.replace(/\\./g, '');
  const choices = plain.split('|').length - 1;
  if (
    /\)[*+?{]|\{/.test(plain) ||
    plain.split(/[*+?]/).length > 4 ||
    plain.split('(').length > 4 ||
    choices > 30
  ) {
    throw new InputError('its pattern is too intricate');
  }
  try {
    return Number(new RegExp(`^(?:${source})$`, 's').test(String(subject).slice(0, 600)));
  } catch {
    throw new InputError('its pattern is not a regular expression');
  }
}

export function toNumber(value: Scalar): number {
  const number = typeof value === 'number' ? value : parseDecimal(value);
  if (number === undefined || !Number.isFinite(number))
    throw new InputError(`${quote(String(value))} is not a number`);
  return number;
}

function roundTo(value: Scalar, _width: Scalar, decimals: Scalar = 0): number {
  const scale = power(10, toNumber(decimals));
  return Math.round(toNumber(value) * scale) / scale;
}

const FUNCTIONS = new Map<string, (first: Scalar, second: Scalar, third?: Scalar) => Scalar>([
  ['min', (first, second) => Math.min(toNumber(first), toNumber(second))],
  ['max', (first, second) => Math.max(toNumber(first), toNumber(second))],
  ['int', (value) => Math.trunc(toNumber(value))],
  ['round', (value) => Math.round(toNumber(value))],
  ['digits', roundTo],
  ['zdigits', roundTo],
  ['matches', matches],
]);

const WHOLE_FUNCTIONS = new Set(['int', 'round']);
const WHOLE_OPERATORS = new Set(['==', '!=', '<', '<=', '>', '>=', '&&', '||']);

function jointKind(values: readonly Value[]): NumberKind {
  const kinds = values.map(({ kind }) => kind);
  if (kinds.includes('real')) return 'real';
  return kinds.includes('unsure') ? 'unsure' : 'whole';
}

function valueOf(name: string, index: number, lookup: Lookup): Value {
  const found = lookup(name);
  if (!found) throw new InputError(`${quote(name)} is not known`);
  // As in PrusaSlicer, a list that is too short stands for its first entry.
  const scalar = found.values[index] ?? found.values[0];
  return { scalar, kind: Number.isInteger(scalar) ? found.kind : 'real' };
}

function quotientOf(exact: number, kind: NumberKind): number {
  if (kind === 'unsure' && Number.isFinite(exact) && !Number.isInteger(exact))
    throw new InputError('the profile does not say whether that division keeps its remainder');
  return kind === 'whole' ? Math.trunc(exact) : exact;
}

function applyOperator(operator: string, first: Scalar, second: Scalar): Scalar {
  if (typeof first === 'string' || typeof second === 'string') {
    if (operator === '+') return `${first}${second}`;
    if (operator === '==' || operator === '!=')
      return Number((String(first) === String(second)) === (operator === '=='));
  }
  const apply = OPERATORS.get(operator);
  if (!apply) throw new InputError(`${quote(operator)} is not an operator`);
  return apply(toNumber(first), toNumber(second));
}

function operate({ operator, left, right }: jsep.BinaryExpression, lookup: Lookup): Value {
  const first = evaluate(left, lookup);
  const second = evaluate(right, lookup);
  const kind = WHOLE_OPERATORS.has(operator) ? 'whole' : jointKind([first, second]);
  const scalar = applyOperator(operator, first.scalar, second.scalar);
  return { scalar: operator === '/' ? quotientOf(Number(scalar), kind) : scalar, kind };
}

function nameOf(expression: jsep.Expression): string {
  return expression.type === 'Identifier' ? (expression as jsep.Identifier).name : '';
}

function call({ callee, arguments: given }: jsep.CallExpression, lookup: Lookup): Value {
  const name = nameOf(callee);
  const apply = FUNCTIONS.get(name);
  if (!apply) throw new InputError(`${quote(name)} is not a known function`);
  const values = given.map((argument) => evaluate(argument, lookup));
  const [first = '', second = '', third] = values.map(({ scalar }) => scalar);
  return {
    scalar: apply(first, second, third),
    kind: WHOLE_FUNCTIONS.has(name) ? 'whole' : jointKind(values),
  };
}

function evaluate(expression: jsep.Expression, lookup: Lookup): Value {
  const node = expression as jsep.CoreExpression;
  const numberOf = (part: jsep.Expression) => toNumber(evaluate(part, lookup).scalar);
  switch (node.type) {
    case 'Literal':
      return {
        scalar: typeof node.value === 'string' ? node.value : Number(node.value),
        kind: /^\d+$/.test(node.raw) ? 'whole' : 'real',
      };
    case 'Identifier':
      return valueOf(node.name, 0, lookup);
    case 'MemberExpression':
      return valueOf(nameOf(node.object), numberOf(node.property), lookup);
    case 'BinaryExpression':
      return operate(node, lookup);
    case 'UnaryExpression': {
      const { scalar, kind } = evaluate(node.argument, lookup);
      const number = toNumber(scalar);
      if (node.operator === '!') return { scalar: Number(number === 0), kind: 'whole' };
      return { scalar: node.operator === '-' ? -number : number, kind };
    }
    case 'ConditionalExpression':
      return evaluate(numberOf(node.test) === 0 ? node.alternate : node.consequent, lookup);
    case 'CallExpression':
      return call(node, lookup);
    default:
      throw new InputError('it is not one expression');
  }
}

export function evaluatePlaceholder(source: string, lookup: Lookup): Scalar {
  let tree: jsep.Expression;
  try {
    tree = jsep(source.length > LONGEST ? '(' : translate(source));
  } catch {
    throw new InputError('it cannot be read');
  }
  return evaluate(tree, lookup).scalar;
}

// The expressions of PrusaSlicer's placeholders. They are parsed into a tree, and never reach JavaScript.

import jsep from 'jsep';
import { InputError } from '../../base/errors';
import { OPERATORS } from '../../base/expression';
import { power } from '../../base/math';
import { parseDecimal, quote } from '../../base/wording';

export type Scalar = number | string;
/** A name's value: one, or one for each extruder or axis. */
export type Lookup = (name: string) => Scalar | readonly Scalar[] | undefined;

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

function valueOf(name: string, index: number, lookup: Lookup): Scalar {
  const value = lookup(name);
  if (value === undefined) throw new InputError(`${quote(name)} is not known`);
  // As in PrusaSlicer, a list that is too short stands for its first entry.
  return typeof value === 'object' ? (value[index] ?? value[0]) : value;
}

function operate({ operator, left, right }: jsep.BinaryExpression, lookup: Lookup): Scalar {
  const [first, second] = [evaluate(left, lookup), evaluate(right, lookup)];
  if (typeof first === 'string' || typeof second === 'string') {
    if (operator === '+') return `${first}${second}`;
    if (operator === '==' || operator === '!=')
      return Number((String(first) === String(second)) === (operator === '=='));
  }
  const apply = OPERATORS.get(operator);
  if (!apply) throw new InputError(`${quote(operator)} is not an operator`);
  return apply(toNumber(first), toNumber(second));
}

function nameOf(expression: jsep.Expression): string {
  return expression.type === 'Identifier' ? (expression as jsep.Identifier).name : '';
}

function evaluate(expression: jsep.Expression, lookup: Lookup): Scalar {
  const node = expression as jsep.CoreExpression;
  switch (node.type) {
    case 'Literal':
      return typeof node.value === 'string' ? node.value : Number(node.value);
    case 'Identifier':
      return valueOf(node.name, 0, lookup);
    case 'MemberExpression':
      return valueOf(nameOf(node.object), toNumber(evaluate(node.property, lookup)), lookup);
    case 'BinaryExpression':
      return operate(node, lookup);
    case 'UnaryExpression': {
      const value = toNumber(evaluate(node.argument, lookup));
      return node.operator === '!' ? Number(value === 0) : node.operator === '-' ? -value : value;
    }
    case 'ConditionalExpression':
      return evaluate(
        toNumber(evaluate(node.test, lookup)) === 0 ? node.alternate : node.consequent,
        lookup,
      );
    case 'CallExpression': {
      const call = FUNCTIONS.get(nameOf(node.callee));
      if (!call) throw new InputError(`${quote(nameOf(node.callee))} is not a known function`);
      const [first = '', second = '', third] = node.arguments.map((argument) =>
        evaluate(argument, lookup),
      );
      return call(first, second, third);
    }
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
  return evaluate(tree, lookup);
}

// Formulas that users type. They are parsed into a tree and built from the functions below, so nothing
// in one can reach JavaScript.

import jsep from 'jsep';
import { InputError, messageOf } from './errors';
import {
  angleOf,
  clamp,
  cosineOf,
  exponential,
  length2,
  logarithm,
  modulo,
  power,
  sineOf,
} from './math';
import { formatList, quote } from './wording';

/** Takes the values of the variables, in the order of their names. */
export type Evaluator = (values: readonly number[]) => number;

const LONGEST = 2000;

jsep.addBinaryOp('^', 11, true);

/** What was written in brackets, which the parser does not keep: -x^2 and (-x)^2 differ by nothing else. */
const bracketed = new WeakSet<object>();
jsep.hooks.add('gobble-token', function markBrackets(environment) {
  if (this.expr.charAt(this.index) !== '(') return;
  const inner = this.gobbleGroup();
  if (inner) bracketed.add((environment.node = inner));
});

export const OPERATORS = new Map<string, (first: number, second: number) => number>([
  ['+', (first, second) => first + second],
  ['-', (first, second) => first - second],
  ['*', (first, second) => first * second],
  ['/', (first, second) => first / second],
  ['%', modulo],
  ['^', power],
  ['**', power],
  ['<', (first, second) => Number(first < second)],
  ['>', (first, second) => Number(first > second)],
  ['<=', (first, second) => Number(first <= second)],
  ['>=', (first, second) => Number(first >= second)],
  ['==', (first, second) => Number(first === second)],
  ['!=', (first, second) => Number(first !== second)],
  ['&&', (first, second) => Number(first !== 0 && second !== 0)],
  ['||', (first, second) => Number(first !== 0 || second !== 0)],
]);

/** Angles are in degrees. Each takes as many arguments as it declares. */
const FUNCTIONS = new Map<string, (first: number, second: number, third: number) => number>([
  ['sin', sineOf],
  ['cos', cosineOf],
  ['tan', (angle) => sineOf(angle) / cosineOf(angle)],
  ['asin', (value) => angleOf(Math.sqrt(1 - value * value), value)],
  ['acos', (value) => angleOf(value, Math.sqrt(1 - value * value))],
  ['atan', (value) => angleOf(1, value)],
  ['atan2', (y, x) => angleOf(x, y)],
  ['sqrt', Math.sqrt],
  ['exp', exponential],
  ['log', logarithm],
  ['abs', Math.abs],
  ['sign', Math.sign],
  ['floor', Math.floor],
  ['ceil', Math.ceil],
  ['round', Math.round],
  ['min', (first, second) => Math.min(first, second)],
  ['max', (first, second) => Math.max(first, second)],
  ['hypot', length2],
  ['clamp', clamp],
]);

const CONSTANTS = new Map([
  ['pi', Math.PI],
  ['e', Math.E],
]);

export const FUNCTION_NAMES = [...FUNCTIONS.keys()];

function refuse(fault: string): never {
  throw new InputError(`The formula ${fault}.`);
}

function buildName(name: string, variables: readonly string[]): Evaluator {
  const place = variables.indexOf(name);
  const constant = CONSTANTS.get(name);
  if (place >= 0) return (values) => values[place];
  if (constant !== undefined) return () => constant;
  return refuse(
    `has the unknown name ${quote(name)}. It may use ${formatList([...variables, ...CONSTANTS.keys()])}`,
  );
}

function buildCall(
  { callee, arguments: given }: jsep.CallExpression,
  variables: readonly string[],
): Evaluator {
  const name = callee.type === 'Identifier' ? String(callee.name) : '';
  const call =
    FUNCTIONS.get(name) ?? refuse(`calls something other than ${formatList(FUNCTION_NAMES, 'or')}`);
  if (given.length !== call.length)
    refuse(`gives ${name} ${given.length} arguments, and it takes ${call.length}`);
  const [first, second = () => 0, third = () => 0] = given.map((part) => build(part, variables));
  return (values) => call(first(values), second(values), third(values));
}

function buildUnary(
  { operator, argument }: jsep.UnaryExpression,
  variables: readonly string[],
): Evaluator {
  const operand = build(argument, variables);
  if (operator === '-') return (values) => 0 - operand(values);
  if (operator === '!') return (values) => Number(operand(values) === 0);
  return operator === '+' ? operand : refuse(`has the unknown operator ${quote(operator)}`);
}

function buildBinary(node: jsep.BinaryExpression, variables: readonly string[]): Evaluator {
  const operate =
    OPERATORS.get(node.operator) ?? refuse(`has the unknown operator ${quote(node.operator)}`);
  // The parser binds a sign tighter than a power, and mathematics does not.
  const base = node.left as jsep.CoreExpression;
  if (operate === power && base.type === 'UnaryExpression' && !bracketed.has(base)) {
    return buildUnary({ ...base, argument: { ...node, left: base.argument } }, variables);
  }
  const [left, right] = [build(node.left, variables), build(node.right, variables)];
  return (values) => operate(left(values), right(values));
}

function build(tree: jsep.Expression, variables: readonly string[]): Evaluator {
  const node = tree as jsep.CoreExpression;
  const { value } = tree;
  if (node.type === 'Literal' && typeof value === 'number') return () => value;
  if (node.type === 'Identifier') return buildName(node.name, variables);
  if (node.type === 'CallExpression') return buildCall(node, variables);
  if (node.type === 'UnaryExpression') return buildUnary(node, variables);
  if (node.type === 'BinaryExpression') return buildBinary(node, variables);
  if (node.type === 'ConditionalExpression') {
    const [test, yes, no] = [node.test, node.consequent, node.alternate].map((part) =>
      build(part, variables),
    );
    return (values) => (test(values) !== 0 ? yes(values) : no(values));
  }
  return refuse('must be one expression of numbers, names, operators and functions');
}

function compileAfresh(text: string, variables: readonly string[]): Evaluator {
  if (text.length > LONGEST) refuse(`is over ${LONGEST} characters long, the limit`);
  if (text.trim() === '') refuse('is empty');
  let tree: jsep.Expression;
  try {
    tree = jsep(text);
  } catch (error) {
    return refuse(
      `cannot be read: ${messageOf(error).replace(/^./, (letter) => letter.toLowerCase())}`,
    );
  }
  return build(tree, variables);
}

let latest: { key: string; evaluate: Evaluator } | undefined;

/** A list runs one formula many times in a row, so the last one is kept. */
export function compileExpression(text: string, variables: readonly string[]): Evaluator {
  const key = `${variables.join()} ${text}`;
  if (latest?.key !== key) latest = { key, evaluate: compileAfresh(text, variables) };
  return latest.evaluate;
}

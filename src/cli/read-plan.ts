// The plan that the flags of a sweep ask for.

import { parseDecimal, quote } from '../base/wording';
import type { FileData } from '../formats/file';
import { isLimit, USUAL, type Goal, type Plan, type Range } from '../explore/plan';
import { readCases } from '../explore/read-cases';
import { ownGoals, ownRange } from '../explore/variants';
import type { GraphDocument } from '../graph/document';
import { nodesInRole, parseSetting } from '../graph/parameters';
import { takesNumber } from '../graph/ports';
import type { Registry } from '../graph/registry';
import { isWholeSetting, locateSetting } from '../graph/settings';
import { UsageError, wholeNumber, type Flags } from './arguments';

/** A comma that is not inside brackets. */
const BETWEEN_OPTIONS = /,(?![^[\]]*\])/;

function readRange(text: string, document: GraphDocument, registry: Registry): Range {
  const [, name, values] = /^([^=]*)(?:=(.*))?$/s.exec(text) ?? [];
  const { spec } = locateSetting(document, registry, name);
  const wrong = new UsageError(
    `--vary needs NAME=FROM..TO:COUNT or NAME=A,B,C, not ${quote(text)}.`,
  );
  if (values === undefined) {
    const range = ownRange(document, registry, name);
    if (range) return range;
  }
  if (!values) throw wrong;
  if (!takesNumber(spec) || !values.includes('..'))
    return {
      name,
      options: values
        .split(BETWEEN_OPTIONS)
        .map((option) => parseSetting(option.trim(), name, spec)),
    };

  const parts = /^(.+?)\.\.([^.].*?)(?::(\d+))?$/.exec(values) ?? [];
  const [from, to] = [parseDecimal(parts[1] ?? ''), parseDecimal(parts[2] ?? '')];
  if (from === undefined || to === undefined) throw wrong;
  return {
    name,
    from,
    to,
    count: Number(parts[3] ?? USUAL.count),
    isWhole: isWholeSetting(document, registry, name),
  };
}

function readAim(text: string, senses: Record<string, Goal['sense']>, wanted: string): Goal {
  const [, name, sign = '', value = ''] = /^(.+?)\s*(<=|>=|=)(.*)$/.exec(text) ?? [];
  const aim = parseDecimal(value);
  if (aim === undefined || !senses[sign]) throw new UsageError(`${wanted}, not ${quote(text)}.`);
  return { name, sense: senses[sign], aim };
}

function readGoals({ minimize = [], maximize = [], target = [], limit = [] }: Flags): Goal[] {
  return [
    ...minimize.map((name): Goal => ({ name, sense: 'minimize', aim: 0 })),
    ...maximize.map((name): Goal => ({ name, sense: 'maximize', aim: 0 })),
    ...target.map((text) => readAim(text, { '=': 'target' }, '--target needs NAME=NUMBER')),
    ...limit.map((text) =>
      readAim(
        text,
        { '<=': 'at-most', '>=': 'at-least' },
        '--limit needs "NAME<=NUMBER" or "NAME>=NUMBER"',
      ),
    ),
  ];
}

/** The flags that only some methods take. */
const METHOD_FLAGS = {
  grid: [],
  hypercube: ['samples', 'seed'],
  cases: ['cases'],
  target: ['tolerance'],
  evolve: ['population', 'generations', 'seed'],
} satisfies Record<Plan['method'], (keyof Flags)[]>;

function chooseMethod(flags: Flags, ranges: readonly Range[], goals: readonly Goal[]): Plan {
  const count = (flag: 'samples' | 'population' | 'generations') =>
    wholeNumber(flag, flags[flag], 1, Number.MAX_SAFE_INTEGER) ?? USUAL[flag];
  const seed = wholeNumber('seed', flags.seed, 0, 0x7fffffff) ?? USUAL.seed;
  if (flags.cases !== undefined) return { method: 'cases', ranges, goals };
  if (flags.samples !== undefined)
    return { method: 'hypercube', ranges, goals, samples: count('samples'), seed };
  if (goals.every(isLimit)) return { method: 'grid', ranges, goals };
  if (
    goals.length === 1 &&
    goals[0].sense === 'target' &&
    ranges.length === 1 &&
    'from' in ranges[0]
  )
    return {
      method: 'target',
      ranges,
      goals,
      tolerance: parseDecimal(flags.tolerance ?? String(USUAL.tolerance)) ?? 0,
    };
  return {
    method: 'evolve',
    ranges,
    goals,
    population: count('population'),
    generations: count('generations'),
    seed,
  };
}

function goalsToSeek(document: GraphDocument, registry: Registry): Goal[] {
  const results = nodesInRole(document, registry, 'result');
  const wired = results.find(({ wires }) => 'goal' in wires || 'aim' in wires);
  if (wired)
    throw new UsageError(
      `--seek needs a Goal and an Aim that are typed in, and ${quote(wired.id)} has a wire for one.`,
    );
  const goals = ownGoals(document, registry);
  if (goals.every(isLimit))
    throw new UsageError('--seek needs a Result node with a Goal, and this graph has none.');
  return goals;
}

export function readPlan(
  flags: Flags,
  cases: FileData | undefined,
  document: GraphDocument,
  registry: Registry,
): Plan {
  if (Boolean(cases) === Boolean(flags.vary))
    throw new UsageError('"sweep" needs either --vary or --cases. See dauber --help.');
  const own = flags.seek ? goalsToSeek(document, registry) : [];
  const ranges = cases
    ? readCases(cases, document, registry)
    : (flags.vary ?? []).map((text) => readRange(text, document, registry));
  const plan = chooseMethod(flags, ranges, [...own, ...readGoals(flags)]);

  const allowed: readonly string[] = METHOD_FLAGS[plan.method];
  const stray = Object.values(METHOD_FLAGS)
    .flat()
    .find((flag) => flag in flags && !allowed.includes(flag));
  if (stray)
    throw new UsageError(`--${stray} has no meaning with the other flags. See dauber --help.`);
  return plan;
}

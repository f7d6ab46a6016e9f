import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { registry } from '../../nodes';
import type { Port } from '../../src/graph/ports';
import { readLink } from '../../src/sharing/open';
import { dauber, scratchFolder } from '../support/cli';
import { openFrozen, presentInterface, readFrozen, RELEASES, SWEEP_CALL } from './frozen';

type Promised = { version: number; inputs: Record<string, Port>; outputs: Record<string, Port> };

const same = (first: unknown, second: unknown) => JSON.stringify(first) === JSON.stringify(second);

function portBreak(old: Port, now: Port | undefined, hasMigration: boolean): string | undefined {
  if (!now) return 'is gone';
  if (now.type !== old.type || now.list !== old.list) return 'has another type';
  if (hasMigration) return undefined;
  if (!same(now.default, old.default) || now.unit !== old.unit)
    return 'has another default or unit';
  const isNarrower =
    (now.min ?? -Infinity) > (old.min ?? -Infinity) ||
    (now.max ?? Infinity) < (old.max ?? Infinity);
  return isNarrower ||
    (old.optional && !now.optional) ||
    old.options?.some((option) => !now.options?.includes(option))
    ? 'takes less'
    : undefined;
}

/** How a saved graph that has this node would suffer. */
function breaksOf(id: string, old: Promised, now = registry.get(id)): string[] {
  if (!now) return [`${id} is gone`];
  const migrations = now.migrations?.slice(old.version - 1) ?? [];
  const keyNow = (side: 'inputs' | 'outputs', key: string) =>
    migrations.reduce((name, migration) => migration[side]?.[name] ?? name, key);
  const hasMigration = migrations.some(({ values }) => values);
  const changed = (['inputs', 'outputs'] as const).flatMap((side) =>
    Object.entries(old[side]).flatMap(([key, spec]) => {
      const how = portBreak(spec, now[side][keyNow(side, key)], hasMigration);
      return how ? [`${id}: ${key} ${how}`] : [];
    }),
  );
  const known = Object.keys(old.inputs).map((key) => keyNow('inputs', key));
  const needed = Object.entries(now.inputs).filter(
    ([key, spec]) => !known.includes(key) && !spec.optional && spec.default === undefined,
  );
  return [...changed, ...needed.map(([key]) => `${id}: ${key} is new, and has no default`)];
}

test('a removed port is noticed, unless a migration renames it', () => {
  const [box, old] = [registry.get('solid.box'), presentInterface().nodes['solid.box']];
  const { width, ...others } = box.inputs;
  const renamed = { ...box, inputs: { ...others, breadth: width } };
  expect(breaksOf('solid.box', old, renamed)).toEqual(['solid.box: width is gone']);
  expect(
    breaksOf('solid.box', old, { ...renamed, migrations: [{ inputs: { width: 'breadth' } }] }),
  ).toEqual([]);
});

test('there is a release to keep to, and no built-in id takes those of users', () => {
  expect(RELEASES.length).toBeGreaterThan(0);
  expect([...registry.keys()].filter((id) => id.startsWith('user.'))).toEqual([]);
});

describe.each(RELEASES)('%s', (release) => {
  test('has all its nodes and ports still, or migrations for them', () => {
    expect(
      Object.entries<Promised>(readFrozen(`${release}/nodes.json`)).flatMap(([id, old]) =>
        breaksOf(id, old),
      ),
    ).toEqual([]);
  });

  test('has all its exports, commands, flags, samples and examples still', async () => {
    const [{ commands, ...lists }, now] = [readFrozen(`${release}/names.json`), presentInterface()];
    for (const [name, list] of Object.entries<string[]>(lists))
      expect(now[name]).toEqual(expect.arrayContaining(list));
    for (const [name, flags] of Object.entries<string[]>(commands))
      expect(now.commands[name]).toEqual(expect.arrayContaining(flags));
    expect(readdirSync('graphs')).toEqual(
      expect.arrayContaining(
        Object.keys(readFrozen(`${release}/results.json`)).map((name) => `${name}.json`),
      ),
    );
    expect(Object.keys(await import(resolve('bin/library.mjs'))).toSorted()).toEqual(now.exports);
  });

  test('has a link and G-code that open as its graph', () => {
    const { nodes } = openFrozen(`${release}/graphs/print.ont`);
    expect(readLink(readFileSync(`${release}/link.txt`, 'utf8'), registry)?.nodes).toEqual(nodes);
    expect(openFrozen(`${release}/recipe.gcode`).nodes).toEqual(nodes);
  });

  test('has a sweep that is taken up again, with nothing left to do', async () => {
    const folder = scratchFolder();
    cpSync(`${release}/sweep`, folder, { recursive: true });
    expect((await dauber(folder, SWEEP_CALL)).code).toBe(0);
    expect(readdirSync(folder)).toEqual(readdirSync(`${release}/sweep`));
    expect(readFileSync(join(folder, 'results.csv'), 'utf8')).toBe(
      readFileSync(`${release}/sweep/results.csv`, 'utf8'),
    );
  });
});

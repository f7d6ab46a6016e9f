import { beforeAll, describe, expect, test } from 'vitest';
import { registry } from '../../nodes';
import { ByteCache } from '../../src/graph/cache';
import { moveNodes } from '../../src/graph/edits';
import { writeGraph } from '../../src/graph/graph-file';
import { createRegistry } from '../../src/graph/registry';
import { applySetting } from '../../src/graph/settings';
import { createEngine, evaluate, example, idsWith, withSettings } from '../support/engine';
import { binaryStl, cube } from '../support/meshes';

/** Counts the calls of `run` themselves, and so does not take the engine's word for what it ran. */
function countingEngine(cacheBytes?: number) {
  const runs: string[] = [];
  const counting = [...registry.values()].map((node) => ({
    ...node,
    run: (...given: Parameters<typeof node.run>) => {
      runs.push(node.title);
      return node.run(...given);
    },
  }));
  const engine = createEngine(createRegistry(counting), cacheBytes);
  const titlesRun = async (document: Parameters<typeof evaluate>[0]) => {
    runs.length = 0;
    expect((await evaluate(document, engine)).errors).toEqual([]);
    return runs.toSorted();
  };
  return { engine, titlesRun };
}

describe('after the print example has run', () => {
  const { engine, titlesRun } = countingEngine();
  const first = example('print', { scale: 0.5 });
  beforeAll(() => titlesRun(first));

  test('a change of infill does not slice again', async () => {
    expect(await titlesRun(withSettings(first, { infill: 35 }))).toEqual([
      'Fill',
      'G-code Out',
      'Link Paths',
      'Merge',
      'Result',
      'Result',
      'Slider',
    ]);
  });

  test('a change of temperature reruns only Printer and G-code Out', async () => {
    expect(await titlesRun(withSettings(first, { 'machine.temperature': 225 }))).toEqual([
      'G-code Out',
      'Printer',
    ]);
  });

  test('going back to an earlier value runs nothing', async () => {
    expect(await titlesRun(withSettings(first, { walls: 3 }))).toContain('Walls');
    expect(await titlesRun(withSettings(first, { walls: 2 }))).toEqual([]);
    expect(await titlesRun(withSettings(first, { walls: 3 }))).toEqual([]);
    const { states } = await evaluate(first, engine);
    expect(idsWith(states, 'cached')).toHaveLength(states.size);
  });

  test('moving nodes, reordering them and spelling out a default run nothing', async () => {
    const moved = moveNodes(first, ['slicer'], [40, 40]);
    const spelled = applySetting(moved, registry, 'slicer/skins.anchor', 0.9);
    expect(new Set([first, moved, spelled].map(writeGraph)).size).toBe(3);

    expect(await titlesRun({ ...spelled, nodes: spelled.nodes.toReversed() })).toEqual([]);
  });
});

test('a file counts by its content', async () => {
  const { titlesRun } = countingEngine();
  await titlesRun(example('inspect', { model: binaryStl(cube(5)) }));
  expect(await titlesRun(example('inspect', { model: binaryStl(cube(5)) }))).toEqual([]);
  expect(await titlesRun(example('inspect', { model: binaryStl(cube(6)) }))).toContain(
    'Import Mesh',
  );
});

test('the cache keeps to its budget, and what fell out is computed again', async () => {
  const { engine, titlesRun } = countingEngine(600_000);
  for (const scale of [1, 2, 3, 4, 5]) {
    await titlesRun(example('inspect', { scale }));
    expect(engine.results.cachedBytes).toBeLessThanOrEqual(600_000);
  }
  expect(await titlesRun(example('inspect', { scale: 1 }))).toContain('Transform');
});

test('the least recently used entry goes first, and an oversized one pushes nothing out', () => {
  const cache = new ByteCache<string>(30);
  for (const key of ['a', 'b', 'c']) cache.set(key, key, 10);
  cache.get('a');
  cache.set('d', 'd', 10);
  cache.set('huge', 'huge', 31);
  expect(['a', 'b', 'c', 'd', 'huge'].filter((key) => cache.get(key))).toEqual(['a', 'c', 'd']);
});

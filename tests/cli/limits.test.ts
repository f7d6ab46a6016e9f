// Past each limit that docs/limits.md states, the built product refuses at once, in a small heap.

import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { range } from '../../src/base/arrays';
import { createRandom } from '../../src/base/random';
import { writeGraph } from '../../src/graph/graph-file';
import { dauber, scratchFolder } from '../support/cli';
import { graphOf, type Sketches } from '../support/engine';

const SMALL_HEAP = { NODE_OPTIONS: '--max-old-space-size=512' };
const graph = (nodes: unknown[], more = {}) =>
  JSON.stringify({ format: 'dauber-graph', version: 1, nodes, ...more });
const ending = (sketches: Sketches, value: string) =>
  writeGraph(graphOf({ ...sketches, result: ['output.result', {}, { value }] }));

/** An archive that says that its part is so large. */
function claiming(bytes: number): Uint8Array {
  const random = createRandom(1);
  const archive = Buffer.from(
    zipSync({ '3D/3dmodel.model': new Uint8Array(1e6).map(() => 256 * random()) }),
  );
  archive.writeUInt32LE(bytes, archive.lastIndexOf('PK\x01\x02') + 24);
  return archive;
}

/** Each holds ten of the one before. */
const CLUSTERS = range(8).map((level) => ({
  id: `c${level}`,
  nodes: range(10).map((copy) => ({
    id: `n${copy}`,
    type: level > 0 ? `cluster.c${level - 1}` : 'solid.box',
  })),
}));

test.each([
  ['an archive', { 'a.3mf': claiming(9e8) }, 'inspect --set model=a.3mf', 'unpacks to over 500 MB'],
  [
    'triangles',
    {
      'a.ply':
        'ply\nformat ascii 1.0\nelement vertex 900000000\nproperty float x\nproperty float y\nproperty float z\nend_header\n',
    },
    'inspect --set model=a.ply',
    'Cannot read',
  ],
  ['brackets', { 'g.json': `{"format": ${'['.repeat(100_000)}` }, 'g.json', 'not valid JSON'],
  [
    'nodes',
    { 'g.json': graph(range(5001).map((node) => ({ id: `n${node}`, type: 'solid.box' }))) },
    'g.json',
    'at most 5000 nodes',
  ],
  [
    'clusters',
    { 'g.json': graph([{ id: 'all', type: 'cluster.c7' }], { clusters: CLUSTERS }) },
    'g.json',
    'over 5,000 nodes',
  ],
  [
    'nesting',
    { 'g.json': `{"format": ${'['.repeat(100)}${']'.repeat(100)}}` },
    'g.json',
    'more than 64 deep',
  ],
  [
    'layers',
    {
      'g.json': ending(
        { box: ['solid.box', { height: 1e5 }], cut: ['region.slice', {}, { mesh: 'box.mesh' }] },
        'cut.layers',
      ),
    },
    'g.json',
    '50,000',
  ],
  ['cells', {}, 'beam --set grid=2000x2000', 'limit is 2,000,000'],
  [
    'a length',
    { 'g.json': ending({ box: ['solid.box', { width: 1e12 }] }, 'box.mesh') },
    'g.json',
    'within 1,000,000 mm',
  ],
  [
    'a list',
    {
      'g.json': ending(
        {
          counts: ['math.series', { start: 1e5, step: 0, count: 1e5 }],
          all: ['math.series', {}, { count: 'counts.values' }],
        },
        'all.values',
      ),
    },
    'g.json',
    'over 1,000,000 items',
  ],
])('too much of %s is refused', async (_, files, words, message) => {
  const { code, stderr } = await dauber(
    scratchFolder(files),
    ['run', ...words.split(' ')],
    SMALL_HEAP,
  );
  expect([code, stderr]).toEqual([1, expect.stringMatching(message)]);
});

test('a file that is too large is not even read', async () => {
  const folder = scratchFolder({ 'huge.stl': '' });
  truncateSync(join(folder, 'huge.stl'), 3e9);
  expect(
    (await dauber(folder, ['run', 'inspect', '--set', 'model=huge.stl'], SMALL_HEAP)).stderr,
  ).toContain('over the limit of 500 MB');
});

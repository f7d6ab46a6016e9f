import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { beforeEach, expect, onTestFinished, test } from 'vitest';
import { writeGraph } from '../../src/graph/graph-file';
import { dauber, scratchFolder } from '../support/cli';
import { BIN } from '../support/command';
import { SCALED } from '../support/explore';
import { binaryStl, block } from '../support/meshes';
import { freePort, HAS_REDIS, Program, startRedis, until } from '../support/redis';

beforeEach((context) => {
  const isExcused = !HAS_REDIS && process.env.CI !== 'true';
  if (isExcused) process.stderr.write('A test of the queue is skipped: found no redis-server.\n');
  context.skip(isExcused);
});

function untilTestEnds(program: Program): Program {
  onTestFinished(async () => void (await program.kill()));
  return program;
}

/** Workers run in a folder of their own, where there is no model. */
async function createFarm() {
  const [port, data] = [await freePort(), scratchFolder()];
  const home = scratchFolder({
    'graph.json': writeGraph(SCALED),
    'part.stl': binaryStl(block([0, 0, 0], [10, 20, 5])),
  });
  const address = ['--redis', `redis://127.0.0.1:${port}`];
  const start = (bin: string, words: string[], cwd: string) =>
    untilTestEnds(new Program([process.execPath, bin, ...words, ...address], cwd));
  const read = (path: string) =>
    existsSync(join(home, path)) ? readFileSync(join(home, path), 'latin1') : '';
  return {
    port,
    home,
    read,
    redis: async () => untilTestEnds(await startRedis(port, data)),
    worker: (bin = BIN) => start(bin, ['worker', '--jobs', '1'], data),
    coordinator: (words: string[]) => start(BIN, [...words, '--out', 'far'], home),
    rowCount: () => read('far/rows.jsonl').split('\n').length - 1,
  };
}

const sweepOf = (count: number) => [
  'sweep',
  'graph.json',
  '--set',
  'model=part.stl',
  '--vary',
  `x=-0.01..2:${count}`,
];

test(
  '1,000 variants give the local table, though a worker, Redis and the coordinator are all killed',
  { timeout: 300_000 },
  async () => {
    const farm = await createFarm();
    const redis = await farm.redis();
    const workers = await Promise.all([1, 2, 3].map(() => farm.worker().says(/Taking jobs/)));
    const first = farm.coordinator(sweepOf(1000));

    await until(() => farm.rowCount() > 100);
    await workers[0].kill();
    await until(() => farm.rowCount() > 300);
    await redis.kill();
    await first.says(/is away/);
    await farm.redis();
    await until(() => farm.rowCount() > 600);
    await first.kill();
    expect(farm.rowCount()).toBeLessThan(1000);
    expect(await farm.coordinator(sweepOf(1000)).ended).toBe(0);

    await dauber(farm.home, [...sweepOf(1000), '--out', 'near']);
    expect(farm.rowCount()).toBe(1000);
    expect(farm.read('far/results.csv').split('\n')).toHaveLength(1002);
    expect(farm.read('far/results.csv')).toBe(farm.read('near/results.csv'));
    expect(farm.read('far/0777/part.stl')).toBe(farm.read('near/0777/part.stl'));
    expect(await workers[1].kill('SIGTERM')).toBe(0);
  },
);

test('a worker of another version refuses, both ends say so, and the model travels once', async () => {
  const [farm, copy] = [await createFarm(), scratchFolder()];
  for (const part of ['bin', 'dist/node']) cpSync(part, join(copy, part), { recursive: true });
  symlinkSync(resolve('node_modules'), join(copy, 'node_modules'));
  writeFileSync(join(copy, 'package.json'), JSON.stringify({ version: '9.9.9' }));
  await farm.redis();
  const ask = (...words: string[]) =>
    spawnSync('redis-cli', ['-p', String(farm.port), ...words], {
      encoding: 'utf8',
      maxBuffer: 1e9,
    }).stdout;
  ask('config', 'set', 'slowlog-log-slower-than', '0', 'slowlog-max-len', '100000');

  const [stranger, coordinator] = [
    farm.worker(join(copy, 'bin', 'dauber.js')),
    farm.coordinator(sweepOf(20)),
  ];
  await Promise.all([
    stranger.says(/Refusing the jobs/),
    coordinator.says(/version 9\.9\.9-\w+ refuses/),
  ]);
  expect(farm.rowCount()).toBe(0);
  farm.worker();
  expect(await coordinator.ended).toBe(0);
  expect(farm.rowCount()).toBe(20);

  // The model and the graph, each written once and read once. The log has the newest first.
  expect(ask('slowlog', 'get', '100000').match(/^[gs]et(?=\ndauber:content:)/gm)).toEqual([
    'get',
    'get',
    'set',
    'set',
  ]);
});

test('with no Redis at the address, the message names it and not the password', async () => {
  const port = await freePort();
  const { code, stderr } = await dauber(scratchFolder(), [
    'worker',
    '--redis',
    `redis://:secret@127.0.0.1:${port}`,
  ]);
  expect([code, stderr]).toEqual([
    1,
    `Error: Cannot use Redis at 127.0.0.1:${port}: connect ECONNREFUSED 127.0.0.1:${port}.\n`,
  ]);
});

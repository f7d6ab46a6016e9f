import {
  appendFileSync,
  existsSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeGraph } from '../../src/graph/graph-file';
import { dauber, scratchFolder } from '../support/cli';
import { graphOf } from '../support/engine';
import { SCALED } from '../support/explore';
import { binaryStl, cube } from '../support/meshes';

const cubeFile = (side: number) => binaryStl(cube(side));

function sweeper(files: Record<string, string> = {}) {
  const folder = scratchFolder({
    'graph.json': writeGraph(SCALED),
    'cube.stl': cubeFile(10),
    'small.stl': cubeFile(2),
    ...files,
  });
  const path = (...parts: string[]) => join(folder, 'out', ...parts);
  return {
    folder,
    path,
    run: (...words: string[]) =>
      dauber(folder, [
        'sweep',
        'graph.json',
        '--set',
        'model=cube.stl',
        '--out',
        'out',
        '--jobs',
        '1',
        ...words,
      ]),
    table: () => readFileSync(path('results.csv'), 'utf8').trimEnd().split('\n'),
  };
}

test('a sweep writes a table and folders, with a failed variant as a row and text that is no formula', async () => {
  const { run, table, path } = sweeper();
  const { code, stderr } = await run('--vary', 'x=-1,2', '--vary', 'label==1+1,b');
  expect([code, stderr]).toEqual([0, 'Warning: 2 variants failed. The table says why.\n']);
  expect(table()).toEqual([
    'variant,x,label,volume,text,status,error,warnings',
    expect.stringMatching(/^1,-1,'=1\+1,,'=1\+1,failed,".*Scale.*",$/),
    expect.stringMatching(/^2,-1,b,,b,failed,/),
    "3,2,'=1+1,8000,'=1+1,ok,,",
    '4,2,b,8000,b,ok,,',
  ]);
  expect([readdirSync(path('0001')), readdirSync(path('0004'))]).toEqual([
    ['variant.json'],
    ['part.stl', 'variant.json'],
  ]);
});

test('run again after a crash in the middle of a line, it does only what is missing', async () => {
  const { run, table, path } = sweeper();
  await run('--vary', 'x=1..2:6');
  const [whole, lines] = [table(), readFileSync(path('rows.jsonl'), 'utf8').split('\n')];
  const kept = path(String(JSON.parse(lines[0]).number).padStart(4, '0'), 'part.stl');
  const written = statSync(kept).mtimeMs;
  writeFileSync(path('rows.jsonl'), `${lines.slice(0, 3).join('\n')}\n`);
  appendFileSync(path('rows.jsonl'), lines[3].slice(0, 20));
  rmSync(path('results.csv'));

  expect((await run('--vary', 'x=1..2:6')).code).toBe(0);
  expect(table()).toEqual(whole);
  expect(readFileSync(path('rows.jsonl'), 'utf8').trimEnd().split('\n')).toHaveLength(6);
  expect(statSync(kept).mtimeMs).toBe(written);
});

test('results are never mixed with those of another plan, setting or model', async () => {
  const { run, table, folder } = sweeper();
  await run('--vary', 'x=1,2');
  const before = table();
  expect((await run('--vary', 'x=1,3')).stderr).toMatch(/other ranges or goals/);
  expect((await run('--vary', 'x=1,2', '--set', 'label=c')).stderr).toMatch(
    /another graph, model or setting/,
  );
  writeFileSync(join(folder, 'cube.stl'), cubeFile(11));
  expect((await run('--vary', 'x=1,2')).stderr).toMatch(/another graph, model or setting/);
  expect(table()).toEqual(before);
});

test('cases may name models, and a warning stands in the row of its case', async () => {
  const { run, table } = sweeper({
    'cases.csv': 'model;x\ncube.stl;0,5\nsmall.stl;1\nnone.stl;1\n',
  });
  await run('--cases', 'cases.csv');
  expect(table().slice(1)).toEqual([
    '1,cube.stl,0.5,125,a,ok,,',
    expect.stringMatching(/^2,small\.stl,1,8,a,ok,,".*The part is only 2 × 2 × 2 mm/),
    expect.stringMatching(/failed.*no such file/),
  ]);
});

test('a target is reported as JSON, and a slider that feeds an integer stays whole', async () => {
  const { outputs } = JSON.parse(
    (await sweeper().run('--vary', 'x', '--target', 'volume=2000', '--json')).stdout,
  );
  expect(outputs.best[0].x / Math.cbrt(2)).toBeCloseTo(1, 2);

  const { run, table } = sweeper();
  await run('--vary', 'count', '--samples', '4');
  expect(
    table()
      .slice(1)
      .map((line) => line.split(',')[1])
      .toSorted(),
  ).toEqual(['1', '2', '3', '4']);
});

test.each([
  [
    ['--vary', 'x=0..1:1000', '--vary', 'load.scale=0..1:1000'],
    /1,000,000 variants, and the limit is 100,000/,
  ],
  [['--vary', 'y=1,2'], /no input "y"/],
  [['--vary', 'x=1..b'], /--vary needs/],
  [['--vary', 'x=1..2:0'], /one value or more/],
  [['--vary', 'x', '--vary', 'x'], /varied twice/],
  [['--vary', 'x', '--minimize', 'mass'], /no result "mass"/],
  [['--vary', 'x', '--population', '9'], /--population has no meaning/],
  [['--vary', 'x', '--redis', 'localhost'], /--redis needs an address/],
  [[], /either --vary or --cases/],
])('%j is a wrong call, and writes nothing', async (words, message) => {
  const { run, path } = sweeper();
  expect(await run(...words)).toMatchObject({ code: 2, stderr: expect.stringMatching(message) });
  expect(existsSync(path())).toBe(false);
});

test('--seek refuses an aim that is wired', async () => {
  const graph = graphOf({
    x: ['input.slider', {}],
    y: ['output.result', { goal: 'target' }, { value: 'x.value', aim: 'x.value' }],
  });
  const folder = scratchFolder({ 'graph.json': writeGraph(graph) });
  const { code, stderr } = await dauber(folder, [
    'sweep',
    'graph.json',
    '--vary',
    'x',
    '--seek',
    '--out',
    'out',
  ]);
  expect([code, stderr]).toEqual([2, expect.stringContaining('"y" has a wire')]);
});

test('without --redis, no library for it is loaded', async () => {
  const { folder } = sweeper({
    'spy.cjs': "process.on('exit', () => process.stderr.write(Object.keys(require.cache).join()));",
  });
  const { stderr } = await dauber(
    folder,
    ['sweep', 'graph.json', '--vary', 'x=1', '--out', 'out'],
    { NODE_OPTIONS: '--require ./spy.cjs' },
  );
  expect(stderr).toMatch(/dauber\.js/);
  expect(stderr).not.toMatch(/redis|bullmq/);
});

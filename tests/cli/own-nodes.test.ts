import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { dauber, scratchFolder } from '../support/cli';

const nodesFile = (id: string) => `export default ({ defineNode, port, InputError }) => defineNode({
  id: '${id}', title: 'Halve', help: 'Halves.',
  inputs: { value: port.number({ help: 'Any.' }) }, outputs: { half: port.number({ help: 'Half.' }) },
  run({ value }) { if (value < 0) throw new InputError('It is negative.'); return { half: value / 2 }; },
});`;

const FILES = {
  'halve.mjs': nodesFile('user.halve'),
  'taken.mjs': nodesFile('solid.box'),
  'plain.mjs': 'export default { id: "user.halve" };',
  'empty.mjs': 'export const three = 3;',
  'broken.mjs': 'export default (;',
  'graph.json': JSON.stringify({
    format: 'dauber-graph',
    version: 1,
    nodes: [
      { id: 'size', type: 'input.slider', values: { value: 8, min: -10, max: 10 } },
      { id: 'halve', type: 'user.halve', wires: { value: 'size.value' } },
      { id: 'half', type: 'output.result', wires: { value: 'halve.half' } },
    ],
  }),
};

test("a user's node is listed, checked, packed, looped and swept, and its errors are its own", async () => {
  const folder = scratchFolder(FILES);
  const call = (words: string) => dauber(folder, [...words.split(' '), '--nodes', 'halve.mjs']);
  expect((await call('nodes')).stdout).toContain('user.halve');
  expect((await call('check graph.json')).code).toBe(0);
  expect((await call('pack graph.json --out graph.ont')).code).toBe(0);
  expect(
    JSON.parse((await call('run graph.ont --json --set halve.value=[2,6]')).stdout).outputs,
  ).toEqual({ half: [1, 3] });
  expect((await call('run graph.json --set size=-1')).stderr).toBe(
    'Error: Halve (halve): It is negative.\n',
  );
  await call('sweep graph.json --vary size=2,4 --out sweep');
  expect(readFileSync(join(folder, 'sweep/results.csv'), 'utf8')).toMatch(/4,2/);
  expect((await dauber(folder, ['run', 'graph.json'])).stderr).toContain('user.halve');
});

test.each([
  ['taken.mjs', 'Two nodes have the id'],
  ['plain.mjs', 'did not come from defineNode'],
  ['empty.mjs', 'exports none'],
  ['broken.mjs', 'Cannot load nodes'],
  ['absent.mjs', 'no such file'],
])('%s is a wrong call', async (file, message) => {
  const { code, stderr } = await dauber(scratchFolder(FILES), ['nodes', '--nodes', file]);
  expect([code, stderr]).toEqual([2, expect.stringContaining(message)]);
});

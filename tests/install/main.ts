// Installs the package as a user would, from a tarball and from a git URL, and uses it from another folder.

import { deepEqual, equal, match } from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runSuites, withScratchFolder } from '../support/suites';

const GRAPH = {
  format: 'dauber-graph',
  version: 1,
  nodes: [
    { id: 'width', type: 'input.slider', values: { value: 30, max: 100 } },
    { id: 'box', type: 'solid.box', wires: { width: 'width.value' } },
    { id: 'count', type: 'user.triangles', wires: { mesh: 'box.mesh' } },
    { id: 'triangles', type: 'output.result', wires: { value: 'count.count' } },
  ],
};

/** The manual's own examples are what is tried. */
function codeInManual(name: string): string {
  const code = readFileSync('docs/library.md', 'utf8').split(`// ${name}\n`)[1]?.split('```')[0];
  if (!code) throw new Error(`docs/library.md has no ${name}.`);
  return code;
}

async function checkServing(folder: string): Promise<void> {
  const server = spawn(join(folder, 'node_modules/.bin/dauber'), ['--port', '0'], { cwd: folder });
  try {
    const [address] = /http:\S+/.exec(String(await once(server.stdout, 'data'))) ?? [''];
    const page = await (await fetch(address)).text();
    const script = /src="([^"]+\.js)"/.exec(page)?.[1];
    const paths = [script, 'samples/gear.stl', 'thumbnails/print.jpg', 'package.json'];
    deepEqual(
      await Promise.all(paths.map(async (path) => (await fetch(address + path)).status)),
      [200, 200, 200, 404],
    );
  } finally {
    server.kill();
  }
}

async function checkInstall(source: string, folder: string): Promise<void> {
  const call = (program: string, ...words: string[]) =>
    execFileSync(program, words, { cwd: folder, encoding: 'utf8', stdio: 'pipe' });
  const dauber = (...words: string[]) =>
    JSON.parse(call('npx', '--no-install', 'dauber', ...words, '--json'));
  const files = {
    'package.json': '{ "private": true, "type": "module" }',
    'part.stl': readFileSync('public/samples/pawn.stl'),
    'graph.json': JSON.stringify(GRAPH),
    'nodes.js': codeInManual('nodes.js'),
    'script.js': codeInManual('script.js'),
    'typed.ts': `${codeInManual('nodes.js')}\n// @ts-expect-error A mesh has no such part.\ndefineNode({ id: 'a', title: '', help: '', inputs: { mesh: port.mesh({ help: '' }) }, outputs: {}, run: ({ mesh }) => mesh.nothing });`,
  };
  mkdirSync(folder);
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  call('npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', source);

  equal(dauber('run', 'print', '--set', 'model=part.stl', '--jobs', '2').ok, true);
  match(readFileSync(join(folder, 'part.gcode'), 'utf8'), /;LAYER_CHANGE/);
  // These need the samples, and the other WebAssembly modules.
  for (const example of ['hollow-resin', 'beam']) equal(dauber('run', example).ok, true);
  deepEqual(dauber('run', 'graph.json', '--nodes', 'nodes.js').outputs, { triangles: 12 });
  match(call(process.execPath, 'script.js'), /part\.gcode[^]*12/);
  call(
    resolve('node_modules/.bin/tsc'),
    '--strict',
    '--noEmit',
    '--module',
    'nodenext',
    '--target',
    'es2022',
    'typed.ts',
  );
  await checkServing(folder);
  process.stdout.write('It installs, runs, serves and imports.\n');
}

await runSuites({
  tarball: () =>
    withScratchFolder((folder) => {
      const name = execFileSync('npm', ['pack', '--silent', '--pack-destination', folder], {
        encoding: 'utf8',
      })
        .trim()
        .split('\n')
        .at(-1);
      return checkInstall(join(folder, name ?? ''), join(folder, 'user'));
    }),
  git: () =>
    withScratchFolder((folder) => checkInstall(`git+${pathToFileURL('.')}`, join(folder, 'user'))),
});

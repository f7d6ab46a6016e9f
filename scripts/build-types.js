// Writes the library's declarations to dist/types: only the files that its entry reaches, with the extensions that
// Node's way of resolving needs.

import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join, posix } from 'node:path';

const OUT = 'dist/types';
const SPECIFIER = /(from |import\()(['"])([^'"]+)\2/g;

const all = mkdtempSync(join(tmpdir(), 'dauber-types-'));
const compiler = join(
  dirname(createRequire(import.meta.url).resolve('typescript/package.json')),
  'bin',
  'tsc',
);
const flags = [
  '--noEmit',
  'false',
  '--declaration',
  '--emitDeclarationOnly',
  '--noCheck',
  '--rootDir',
  '.',
  '--outDir',
  all,
];
execFileSync(process.execPath, [compiler, ...flags], { stdio: 'inherit' });

rmSync(OUT, { recursive: true, force: true });
const reached = new Set(['src/library/index']);
for (const module of reached) {
  const text = readFileSync(join(all, `${module}.d.ts`), 'utf8').replace(
    SPECIFIER,
    (whole, start, quote, name) => {
      if (/\s/.test(name)) return whole;
      if (!name.startsWith('.'))
        throw new Error(
          `The library's types need "${name}", by way of ${module}, which users do not have.`,
        );
      const target = posix.join(posix.dirname(module), name);
      const ending = existsSync(join(all, `${target}.d.ts`)) ? '' : '/index';
      reached.add(target + ending);
      return `${start}${quote}${name}${ending}.js${quote}`;
    },
  );
  mkdirSync(dirname(join(OUT, module)), { recursive: true });
  writeFileSync(join(OUT, `${module}.d.ts`), text);
}
rmSync(all, { recursive: true });

import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { mergeConfig, type Plugin, type UserConfig } from 'vite';
import nodeConfig from './vite.node.config.ts';

interface ImportDeclaration {
  readonly source: { readonly value: string };
  readonly specifiers: readonly { readonly local: { name: string }; readonly imported?: object }[];
}

function asRequire({ source, specifiers }: ImportDeclaration): string {
  const member = (imported?: object) =>
    imported && 'name' in imported ? `.${String(imported.name)}` : '';
  return specifiers
    .map(
      ({ local, imported }) =>
        `const ${local.name}=loadBuiltin("${source.value}")${member(imported)};`,
    )
    .join('');
}

/** ASCII needs no decoding, and takes half the memory. */
function asAscii(code: string): string {
  return code.replace(
    /[\u0080-\uffff]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/**
 * Turns the bundle into the function that bin/start.js calls. V8 takes saved bytecode only for a
 * script, and the bundler writes no script that awaits at its top level, as the WebAssembly loaders do.
 */
function asScript(): Plugin {
  return {
    name: 'as-script',
    generateBundle(_, bundle) {
      for (const chunk of Object.values(bundle).filter((file) => file.type === 'chunk')) {
        let { code } = chunk;
        for (const statement of this.parse(code).body.toReversed()) {
          const text = statement.type === 'ImportDeclaration' ? asRequire(statement) : undefined;
          if (text !== undefined || statement.type === 'ExportNamedDeclaration') {
            code = code.slice(0, statement.start) + (text ?? '') + code.slice(statement.end);
          }
        }
        const body = asAscii(code)
          .replaceAll('import.meta', 'importMeta')
          .replace(/\bimport\(/g, 'importModule(');
        chunk.code = `(async function(loadBuiltin,importModule,importMeta){"use strict";${body}\n})`;
      }
    },
    // V8 compiles a function when it is first called, so the bytecode is saved after a real run.
    closeBundle() {
      const folder = mkdtempSync(join(tmpdir(), 'dauber-build-'));
      const words = [
        'bin/dauber.js',
        'run',
        'print',
        '--set',
        'model=sample:mushroom',
        '--set',
        'scale=0.5',
        '--jobs',
        '1',
        '--out',
        folder,
      ];
      execFileSync(process.execPath, words, {
        stdio: 'pipe',
        env: { ...process.env, DAUBER_SAVE_BYTECODE: '1' },
      });
      rmSync(folder, { recursive: true });
    },
  };
}

export default mergeConfig(nodeConfig, {
  plugins: [asScript()],
  build: {
    outDir: 'dist/node',
    rolldownOptions: {
      input: { program: 'src/library/program.ts' },
      output: { codeSplitting: false },
    },
  },
} satisfies UserConfig);

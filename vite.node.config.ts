import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename } from 'node:path';
import { defineConfig, type Plugin } from 'vite';

/** These libraries look for their files beside the script that they end up in. */
const WEB_ASSEMBLY = [
  'clipper2-wasm/dist/es/clipper2z.wasm',
  'manifold-3d/manifold.wasm',
  'occt-import-js/dist/occt-import-js.wasm',
];

/** Open CASCADE is under the LGPL, so its license goes wherever its WebAssembly does. */
export const LICENSES = [
  'occt-import-js/dist/license.occt.txt',
  'occt-import-js/dist/license.occt-import-js.txt',
];

export function copyFromPackages(paths: readonly string[]): Plugin {
  const { resolve } = createRequire(import.meta.url);
  return {
    name: 'copy-from-packages',
    generateBundle() {
      for (const path of paths) {
        this.emitFile({
          type: 'asset',
          fileName: basename(path),
          source: readFileSync(resolve(path)),
        });
      }
    },
  };
}

// Code for Node, with every library bundled in: each thread loads them anew, and Node takes far longer
// over separate packages.
export default defineConfig({
  publicDir: false,
  logLevel: 'warn',
  plugins: [copyFromPackages([...WEB_ASSEMBLY, ...LICENSES])],
  // The STEP reader is a CommonJS module, and looks for its WebAssembly in this folder.
  define: { __dirname: 'import.meta.dirname' },
  // The queue's libraries are loaded only for --redis, so they stay packages.
  ssr: {
    noExternal: true,
    external: ['bullmq', 'ioredis'],
    resolve: { mainFields: ['module', 'main'] },
  },
  build: {
    ssr: true,
    ssrEmitAssets: true,
    target: 'node20',
    minify: process.env.DAUBER_PROFILE === undefined,
  },
});

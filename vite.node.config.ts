import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename } from 'node:path';
import { defineConfig, type Plugin } from 'vite';

const WEB_ASSEMBLY = [
  'clipper2-wasm/dist/es/clipper2z.wasm',
  'manifold-3d/manifold.wasm',
  'occt-import-js/dist/occt-import-js.wasm',
];

/** These libraries look for their WebAssembly files beside the script that they end up in. */
function copyWebAssembly(): Plugin {
  const { resolve } = createRequire(import.meta.url);
  return {
    name: 'copy-web-assembly',
    generateBundle() {
      for (const path of WEB_ASSEMBLY) {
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
  plugins: [copyWebAssembly()],
  // The STEP reader is a CommonJS module, and looks for its WebAssembly in this folder.
  define: { __dirname: 'import.meta.dirname' },
  ssr: { noExternal: true, resolve: { mainFields: ['module', 'main'] } },
  build: {
    ssr: true,
    ssrEmitAssets: true,
    target: 'node20',
    minify: process.env.DAUBER_PROFILE === undefined,
  },
});

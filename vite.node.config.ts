import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { defineConfig, type Plugin } from 'vite';

/** Clipper2's loader looks for its WebAssembly file beside the script that it ends up in. */
function copyClipper(): Plugin {
  const path = createRequire(import.meta.url).resolve('clipper2-wasm/dist/es/clipper2z.wasm');
  return {
    name: 'copy-clipper',
    generateBundle() {
      this.emitFile({ type: 'asset', fileName: 'clipper2z.wasm', source: readFileSync(path) });
    },
  };
}

// The command line and its worker, with every library bundled in: each thread loads them anew, and
// Node takes far longer over separate packages.
export default defineConfig({
  publicDir: false,
  logLevel: 'warn',
  plugins: [copyClipper()],
  ssr: { noExternal: true, resolve: { mainFields: ['module', 'main'] } },
  build: {
    ssr: true,
    ssrEmitAssets: true,
    target: 'node20',
    outDir: 'dist/node',
    minify: process.env.DAUBER_PROFILE === undefined,
    rolldownOptions: {
      input: { main: 'src/cli/main.ts', worker: 'src/cli/worker.ts' },
      output: { chunkFileNames: '[name]-[hash].js' },
    },
  },
});

import { defineConfig } from 'vite';

// The command line and its worker, bundled so that they start quickly.
export default defineConfig({
  publicDir: false,
  logLevel: 'warn',
  // Clipper2 stays outside, since it finds its WebAssembly file beside its own script.
  ssr: { noExternal: true, external: ['clipper2-wasm'] },
  resolve: { mainFields: ['module', 'main'] },
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist/node',
    rolldownOptions: {
      input: { main: 'src/cli/main.ts', worker: 'src/cli/worker.ts' },
      output: { chunkFileNames: '[name]-[hash].js' },
    },
  },
});

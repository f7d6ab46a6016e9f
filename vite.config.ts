import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { ISOLATION_HEADERS, LOOPBACK } from './src/cli/site-server.ts';
import { copyFromPackages, LICENSES } from './vite.node.config.ts';

export default defineConfig({
  // Relative links let the built site stand under any path of any static host.
  base: './',
  logLevel: 'warn',
  plugins: [react(), copyFromPackages(LICENSES)],
  server: { host: LOOPBACK, headers: ISOLATION_HEADERS },
  worker: { format: 'es' },
  build: {
    outDir: 'dist/site',
    chunkSizeWarningLimit: 2000,
    rolldownOptions: { onLog: dropExpectedWarnings },
  },
});

/** The WebAssembly loaders name Node's modules in a branch that a browser never takes. */
function dropExpectedWarnings<Level, Log extends { message: string }>(
  level: Level,
  log: Log,
  report: (level: Level, log: Log) => void,
): void {
  if (!/externalized for browser.*(clipper2|manifold|occt)/s.test(log.message)) report(level, log);
}

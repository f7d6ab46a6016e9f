import { build } from 'vite';

/** The tests of the command line, the workers and the page run what users run: the built product. */
export async function setup(): Promise<void> {
  // Vitest sets this to "test", which would build React's development version.
  const { NODE_ENV } = process.env;
  process.env.NODE_ENV = 'production';
  await build({ configFile: 'vite.config.ts' });
  await build({ configFile: 'vite.cli.config.ts' });
  await build({
    configFile: 'vite.node.config.ts',
    build: {
      outDir: 'node_modules/.cache/dauber-tests',
      rolldownOptions: { input: { 'unruly-worker': 'tests/workers/unruly-worker.ts' } },
    },
  });
  process.env.NODE_ENV = NODE_ENV;
}

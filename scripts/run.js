// Runs one of the TypeScript scripts through Vite, which finds the nodes as the build does.
import { resolve } from 'node:path';
import { runnerImport } from 'vite';

const [script] = process.argv.splice(2, 1);
await runnerImport(resolve(script), { logLevel: 'warn' });

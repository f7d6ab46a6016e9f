import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

const write = (text: string) => process.stdout.write(`${text}\n`);

/** Runs the suites that the command line names, or all, and prints their tables. */
export async function runSuites(suites: Record<string, () => void | Promise<void>>): Promise<void> {
  const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(suites);
  write(`${availableParallelism()} cores of ${cpus()[0].model}, Node ${process.version}`);

  for (const name of names) {
    write(`\n## ${name}\n`);
    try {
      if (!Object.hasOwn(suites, name))
        throw new Error(`Choose from: ${Object.keys(suites).join(', ')}.`);
      await suites[name]();
    } catch (error) {
      process.stderr.write(`${(error as Error).message}\n`);
      process.exitCode = 1;
    }
  }
}

export async function withScratchFolder(
  work: (folder: string) => void | Promise<void>,
): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'dauber-bench-'));
  try {
    await work(folder);
  } finally {
    if (process.env.DAUBER_KEEP) write(`The files are in ${folder}.`);
    else rmSync(folder, { recursive: true });
  }
}

export function printRow(cells: readonly (string | number)[]): void {
  write(
    `| ${cells.map((cell) => (typeof cell === 'number' ? cell.toFixed(2) : cell)).join(' | ')} |`,
  );
}

export function printHeading(cells: readonly string[]): void {
  printRow(cells);
  printRow(cells.map(() => '---'));
}

/** A file that is not in the project, at or under the path that an environment variable gives. */
export function givenPath(variable: string, within = ''): string {
  const given = process.env[variable];
  const remedy = `Set ${variable} as docs/benchmarks.md describes.`;
  if (!given) throw new Error(remedy);

  const path = resolve(given, within);
  if (!existsSync(path)) throw new Error(`There is no ${path}. ${remedy}`);
  return path;
}

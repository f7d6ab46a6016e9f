import { availableParallelism, cpus } from 'node:os';

/** Runs the suites that the command line names, or all, and prints their tables. */
export async function runSuites(suites: Record<string, () => void | Promise<void>>): Promise<void> {
  const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(suites);
  const write = (text: string) => process.stdout.write(`${text}\n`);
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

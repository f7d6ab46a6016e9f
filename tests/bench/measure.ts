import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';

const ROUNDS = 7;

export const DAUBER = [process.execPath, resolve('bin/dauber.js')];

export function median(values: readonly number[]): number {
  return values.toSorted((first, second) => first - second)[values.length >> 1];
}

/** The path of one of the benchmark parts, which are other people's work and so not in the project. */
export function benchPart(name: string): string {
  const path = resolve(process.env.DAUBER_BENCH_PARTS ?? '../shared/models/bench', `${name}.stl`);
  if (existsSync(path)) return path;
  throw new Error(`There is no ${path}. Set DAUBER_BENCH_PARTS as docs/benchmarks.md describes.`);
}

/** Wall seconds of a whole process. */
export function timeProcess([command, ...words]: readonly string[]): number {
  const start = performance.now();
  const { status, error, stderr } = spawnSync(command, words, { encoding: 'utf8' });
  if (status !== 0) throw new Error(`${command} failed: ${error?.message ?? stderr}`);
  return (performance.now() - start) / 1000;
}

/** The most resident memory that a process has, by GNU time. */
export function peakMegabytes(command: readonly string[]): number {
  const { stderr } = spawnSync('/usr/bin/time', ['--format', '%M', ...command], {
    encoding: 'utf8',
  });
  return Number(stderr.trim().split('\n').at(-1)) / 1024;
}

/** Takes the measurements in turn, so that a drift of the machine hits all alike; gives their medians. */
export function inTurn(measurements: readonly (() => number)[]): number[] {
  const rounds = Array.from({ length: ROUNDS }, () => measurements.map((measure) => measure()));
  return measurements.map((_, index) => median(rounds.map((round) => round[index])));
}

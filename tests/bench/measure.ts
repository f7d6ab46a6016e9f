import { spawnSync } from 'node:child_process';

const ROUNDS = 7;

export function median(values: readonly number[]): number {
  return values.toSorted((first, second) => first - second)[values.length >> 1];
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
  const { status, error, stderr } = spawnSync('time', ['--format', '%M', ...command], {
    encoding: 'utf8',
  });
  if (status !== 0)
    throw new Error(`${command[0]} failed under GNU time: ${error?.message ?? stderr}`);
  return Number(stderr.trim().split('\n').at(-1)) / 1024;
}

/** Takes the measurements in turn, so that a drift of the machine hits all alike; gives their medians. */
export function inTurn(measurements: readonly (() => number)[]): number[] {
  const rounds = Array.from({ length: ROUNDS }, () => measurements.map((measure) => measure()));
  return measurements.map((_, index) => median(rounds.map((round) => round[index])));
}

// A job is one operation on a whole grid, in blocks that any thread may take. Blocks are the same for any
// number of threads, and so are the results.

import { multiplyElements, pairElements } from './elements';
import { CHUNK, levelAt } from './memory';
import { runProgram } from './programs';
import { coarsenRow, multiplyStencil } from './stencils';
import { prolongRow, restrictRow } from './transfer';
import { advance, blend, dot, findResidual, smooth, startSmoothing } from './vectors';

/** In the order of `OPERATIONS` in ../solver/workspace.ts, which also says what each one's arguments are. */
const enum Operation {
  StartSmoothing,
  Smooth,
  FindResidual,
  Advance,
  Blend,
  Dot,
  MultiplyElements,
  PairElements,
  RunProgram,
  MultiplyStencil,
  Coarsen,
  Restrict,
  Prolong,
}

@unmanaged
export class Job {
  operation!: i32;
  /** How many bytes, chunks or rows there are to do, and how many of them make a block. */
  count!: usize;
  perBlock!: usize;
  first!: usize;
  second!: usize;
  third!: usize;
  fourth!: usize;
  fifth!: usize;
  sixth!: usize;
  seventh!: usize;
  factor!: f64;
  otherFactor!: f64;
}

function runOnBytes(job: Job, block: usize, at: usize, end: usize): void {
  switch (job.operation) {
    case Operation.StartSmoothing:
      return startSmoothing(job.first, job.second, job.third, job.fourth, job.factor, at, end);
    case Operation.Smooth:
      return smooth(
        job.first,
        job.second,
        job.third,
        job.fourth,
        job.fifth,
        job.factor,
        job.otherFactor,
        at,
        end,
      );
    case Operation.FindResidual:
      return findResidual(job.first, job.second, job.third, job.fourth, at, end);
    case Operation.Advance:
      return advance(job.first, job.second, job.third, job.fourth, job.factor, at, end);
    case Operation.Blend:
      return blend(job.first, job.second, job.factor, job.otherFactor, at, end);
    case Operation.Dot:
      return store<f64>(job.third + 8 * block, dot(job.first + at, job.second + at, end - at));
  }
}

function runOnItem(job: Job, item: usize, scratch: usize): void {
  const level = levelAt(job.first);
  switch (job.operation) {
    case Operation.MultiplyElements:
      return multiplyElements(
        level,
        job.second,
        job.third,
        job.fourth,
        job.fifth,
        job.sixth,
        2 * item + job.seventh,
        scratch,
      );
    case Operation.PairElements:
      return pairElements(
        level,
        job.second,
        job.third,
        job.fourth,
        job.fifth,
        job.sixth,
        item,
        scratch,
      );
    case Operation.RunProgram:
      return runProgram(job.first, job.second + item * CHUNK, job.third + item * job.fourth);
    case Operation.MultiplyStencil:
      return multiplyStencil(level, job.second, job.third, job.fourth, job.fifth !== 0, item);
    case Operation.Coarsen:
      return coarsenRow(
        level,
        levelAt(job.second),
        job.third,
        job.fourth,
        job.fifth,
        <i32>item,
        scratch,
      );
    case Operation.Restrict:
      return restrictRow(level, levelAt(job.second), job.third, job.fourth, <i32>item, scratch);
    case Operation.Prolong:
      return prolongRow(
        level,
        levelAt(job.second),
        job.third,
        job.fourth,
        job.fifth,
        <i32>item,
        scratch,
      );
  }
}

export function runBlock(job: Job, block: usize, scratch: usize): void {
  const start = block * job.perBlock;
  const end = min(start + job.perBlock, job.count);
  if (job.operation <= Operation.Dot) runOnBytes(job, block, start, end);
  else for (let item = start; item < end; item++) runOnItem(job, item, scratch);
}

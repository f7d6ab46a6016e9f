// The memory that the kernels work in, which a team of threads can share.

import { fromBase64 } from '../../base/base64';
import { InputError } from '../../base/errors';
import compiled from './kernels.json';

/**
 * In the order of `Operation` in ../assembly/jobs.ts. The first six run over bytes, and take the vectors and
 * the factors of their functions in ../assembly/vectors.ts; `dot` then takes where to put each block's sum.
 */
const OPERATIONS = {
  startSmoothing: 0,
  smooth: 1,
  findResidual: 2,
  advance: 3,
  blend: 4,
  dot: 5,
  /** Every other block: level, program, source, target, material, channels, and 0 or 1 for which blocks. */
  multiplyElements: 6,
  /** Blocks: level, program, two vectors, target, channels. */
  pairElements: 7,
  /** Chunks: program, source, target, and the bytes from one chunk's results to the next. */
  runProgram: 8,
  /** Chunks: level, matrix, source, target, and 1 to ignore signs. */
  multiplyStencil: 9,
  /** Coarse rows: the fine and the coarse level, their matrices, the table. */
  coarsen: 10,
  /** Coarse rows: the two levels, source, target. */
  restrict: 11,
  /** Fine rows: the two levels, source, target, the fine level's scales. */
  prolong: 12,
};

export type Operation = keyof typeof OPERATIONS;

interface Kernels {
  lead(): number;
  help(most: number): number;
  factorBand(matrix: number, size: number, band: number): void;
  /** These take what ../assembly/splines.ts lists. */
  transferSpline(...operands: number[]): void;
  assembleSpline(...operands: number[]): void;
  solveBand(matrix: number, size: number, band: number, values: number): void;
}

/** How many numbers the kernels take at a time. */
export const CHUNK = 8;
export const CHUNK_BYTES = 8 * CHUNK;

const PAGE_BYTES = 1 << 16;
/** The team's counters, and a scratch for each of its threads. */
const RESERVED_PAGES = 17;
/** Addresses then fit in a signed word. */
const MOST_PAGES = 1 << 15;
const JOB_ADDRESS = 64;
/** A larger memory is not kept for the next run, since none can shrink. */
const MOST_KEPT_BYTES = 128 << 20;
const BLOCKS_PER_VISIT = 48;
/** Words of the memory: how many blocks helpers have finished, and 1 while any of them may be asleep. */
const FINISHED = 64;
const SLEEPING = 80;
/** For work that is not the kernels': how many of its parts are unclaimed and how many finished, and its address. */
const OPEN_PARTS = 128;
const DONE_PARTS = 129;
const PARTS_JOB = 130;
/** In milliseconds. A helper that holds a block for the last has died. */
const HELPER_NAP = 4;
const LEADER_NAP = 0.1;
const LONGEST_WAIT = 20_000;

let module: WebAssembly.Module | undefined;

function instantiate(memory: WebAssembly.Memory): Kernels {
  module ??= new WebAssembly.Module(Uint8Array.from(fromBase64(compiled.base64) ?? []));
  return new WebAssembly.Instance(module, { env: { memory } }).exports as unknown as Kernels;
}

/** Work on one of many items that do not depend on each other. Any worker finds it by its name. */
export interface Job<Item, Shared, Result> {
  readonly name: string;
  run(item: Item, shared: Shared): Promise<Result>;
}

/** What the workspace needs from whoever runs it. */
export interface Host {
  /** Is awaited often, and throws once the work is no longer wanted. */
  breathe(): Promise<void>;
  /** Asks idle threads to call `helpIn` with this. */
  enlist?(memory: WebAssembly.Memory): void;
  /** Runs a job on each item, across the pool. */
  map?<Item, Shared, Result>(
    job: Job<Item, Shared, Result>,
    items: readonly Item[],
    shared: Shared,
  ): Promise<Awaited<Result>[]>;
}

interface Arena {
  readonly memory: WebAssembly.Memory;
  readonly kernels: Kernels;
}

/** A shared memory is freed only when every thread that saw it has collected its garbage, so one is used again. */
let spare: Arena | undefined;
const ownMemories = new WeakSet<WebAssembly.Memory>();
const visited = new WeakMap<WebAssembly.Memory, Kernels>();

function countersOf(memory: WebAssembly.Memory): Int32Array {
  return new Int32Array(memory.buffer, 0, PARTS_JOB + 1);
}

/** Does a little of the work in another thread's workspace. Gives false if it is this thread's own. */
export function helpIn(memory: WebAssembly.Memory): boolean {
  if (ownMemories.has(memory)) return false;
  const kernels = visited.get(memory) ?? instantiate(memory);
  visited.set(memory, kernels);
  if (kernels.help(BLOCKS_PER_VISIT) === BLOCKS_PER_VISIT) return true;
  const counters = countersOf(memory);
  Atomics.store(counters, SLEEPING, 1);
  Atomics.wait(counters, SLEEPING, 1, HELPER_NAP);
  return true;
}

type PartWork = (memory: WebAssembly.Memory, job: number, part: number) => void;

/** Does one part of what `shareParts` has on offer, and gives whether there was one. */
export function helpWithPart(memory: WebAssembly.Memory, work: PartWork): boolean {
  const counters = countersOf(memory);
  for (
    let open = Atomics.load(counters, OPEN_PARTS);
    open > 0;
    open = Atomics.load(counters, OPEN_PARTS)
  ) {
    if (Atomics.compareExchange(counters, OPEN_PARTS, open, open - 1) !== open) continue;
    work(memory, Atomics.load(counters, PARTS_JOB), open - 1);
    Atomics.add(counters, DONE_PARTS, 1);
    return true;
  }
  return false;
}

function createArena(): Arena {
  const memory = new WebAssembly.Memory({
    initial: RESERVED_PAGES,
    maximum: MOST_PAGES,
    shared: true,
  });
  ownMemories.add(memory);
  return { memory, kernels: instantiate(memory) };
}

export class Workspace {
  readonly kernels: Kernels;
  private readonly arena = spare ?? createArena();
  private readonly counters = countersOf(this.arena.memory);
  private readonly words: Int32Array;
  private readonly factors: Float64Array;
  private used = RESERVED_PAGES * PAGE_BYTES;
  private hasTeam = false;
  private isSound = true;

  private constructor(readonly host: Host) {
    spare = undefined;
    this.kernels = this.arena.kernels;
    this.words = new Int32Array(this.arena.memory.buffer, JOB_ADDRESS, 10);
    this.factors = new Float64Array(this.arena.memory.buffer, JOB_ADDRESS + 40, 2);
  }

  /** No view of the memory may outlive `work`. */
  static async lend<Result>(
    host: Host,
    work: (workspace: Workspace) => Promise<Result>,
  ): Promise<Result> {
    const workspace = new Workspace(host);
    try {
      return await work(workspace);
    } finally {
      if (workspace.isSound && workspace.arena.memory.buffer.byteLength <= MOST_KEPT_BYTES)
        spare = workspace.arena;
    }
  }

  /** For work that is large enough to share. */
  callForHelp(): void {
    if (!this.hasTeam) this.host.enlist?.(this.arena.memory);
    this.hasTeam = true;
  }

  /** Zeros. The view's `byteOffset` is their address. */
  allocate(count: number): Float64Array {
    const { memory } = this.arena;
    const [start, usedBefore] = [this.used, memory.buffer.byteLength];
    this.used += Math.ceil(count / CHUNK) * CHUNK_BYTES;
    try {
      if (this.used > usedBefore) memory.grow(Math.ceil((this.used - usedBefore) / PAGE_BYTES));
    } catch {
      throw new InputError(
        'The solver would need over 2 GB of memory, or more than there is. Use fewer, larger cells.',
      );
    }
    return new Float64Array(memory.buffer, start, count).fill(
      0,
      0,
      Math.max(usedBefore - start, 0) / 8,
    );
  }

  /** Gives the address. */
  store(data: ArrayBufferView): number {
    const { buffer, byteOffset } = this.allocate(Math.ceil(data.byteLength / 8));
    new Uint8Array(buffer, byteOffset).set(
      new Uint8Array(data.buffer, data.byteOffset, data.byteLength),
    );
    return byteOffset;
  }

  run(
    operation: Operation,
    count: number,
    perBlock: number,
    operands: readonly number[],
    factor = 0,
    otherFactor = 0,
  ): void {
    const { words, factors } = this;
    words[0] = OPERATIONS[operation];
    words[1] = count;
    words[2] = perBlock;
    for (let index = 0; index < operands.length; index++) words[3 + index] = operands[index];
    factors[0] = factor;
    factors[1] = otherFactor;
    if (Atomics.exchange(this.counters, SLEEPING, 0)) Atomics.notify(this.counters, SLEEPING);
    const awaited = this.kernels.lead();
    if (awaited > 0) this.waitForHelpers(FINISHED, awaited);
  }

  /** Runs parts of a job that lies in this memory, here and in any thread that calls `helpWithPart` with the same work. */
  shareParts(job: number, count: number, work: PartWork): void {
    const { counters } = this;
    Atomics.store(counters, PARTS_JOB, job);
    Atomics.store(counters, DONE_PARTS, 0);
    Atomics.store(counters, OPEN_PARTS, count);
    if (Atomics.exchange(counters, SLEEPING, 0)) Atomics.notify(counters, SLEEPING);
    while (helpWithPart(this.arena.memory, work));
    this.waitForHelpers(DONE_PARTS, count);
  }

  /** Gives back all that was allocated. */
  release(): void {
    this.used = RESERVED_PAGES * PAGE_BYTES;
  }

  private waitForHelpers(counter: number, blocks: number): void {
    for (let waited = 0; waited < LONGEST_WAIT; waited += LEADER_NAP) {
      const finished = Atomics.load(this.counters, counter);
      if (finished === blocks) return;
      Atomics.wait(this.counters, counter, finished, LEADER_NAP);
    }
    this.isSound = false;
    throw new Error('A thread that was helping has stopped answering.');
  }
}

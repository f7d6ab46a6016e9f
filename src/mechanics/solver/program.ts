import { CHUNK_BYTES, type Workspace } from './workspace';

/** A place, counted in numbers from wherever the program is run, and what it is multiplied by. */
export type Term = readonly [place: number, factor: number];

const OF_PRODUCTS = 1;
const SCALED = 2;
const ADDS_SIZE = 4;
/** Of the largest term in its matrix. What is smaller is left over from a cancellation. */
const NOISE = 1e-14;
/** About how many terms a thread works out before it looks for more. */
const TERMS_PER_BLOCK = 20_000;

/** Records of two words and a number, or of four words, as the kernels read them. */
export class RecordList {
  private words = new Int32Array(1024);
  private numbers = new Float64Array(this.words.buffer);
  private count = 0;

  get length(): number {
    return this.count;
  }

  addWords(first: number, second: number, third: number, fourth: number): void {
    if (4 * this.count === this.words.length) {
      const grown = new Int32Array(2 * this.words.length);
      grown.set(this.words);
      [this.words, this.numbers] = [grown, new Float64Array(grown.buffer)];
    }
    const at = 4 * this.count++;
    this.words[at] = first;
    this.words[at + 1] = second;
    this.words[at + 2] = third;
    this.words[at + 3] = fourth;
  }

  addNumber(first: number, second: number, value: number): void {
    this.addWords(first, second, 0, 0);
    this.numbers[2 * this.count - 1] = value;
  }

  /** Ends the list, and gives its address. */
  storeIn(workspace: Workspace): number {
    this.addWords(-1, -1, -1, -1);
    return workspace.store(this.words.subarray(0, 4 * this.count));
  }
}

/** A list of sums for ../assembly/programs.ts, which works each out for a chunk of neighboring places at once. */
export class Program {
  /** Floating-point operations for one place. */
  operations = 0;
  private readonly records = new RecordList();
  private address?: number;

  constructor(private readonly workspace: Workspace) {}

  /** The sum may be multiplied by what is at `scale`. */
  addSum(target: number, terms: readonly Term[], scale?: number): void {
    this.addTerms(target, terms, scale === undefined ? 0 : SCALED, scale);
  }

  /** Adds the size of the sum to what is at the target. */
  addSize(target: number, terms: readonly Term[]): void {
    if (terms.length > 0) this.addTerms(target, terms, ADDS_SIZE);
  }

  addProducts(target: number, pairs: readonly (readonly [number, number])[]): void {
    this.records.addWords(8 * target, 16 * pairs.length, OF_PRODUCTS, 0);
    for (const [first, second] of pairs) this.records.addWords(8 * first, 8 * second, 0, 0);
    this.operations += 2 * pairs.length;
  }

  /** Its address. No more sums can be added after this. */
  finish(): number {
    return (this.address ??= this.records.storeIn(this.workspace));
  }

  /** Runs it along a grid. Each chunk's results are `targetStep` bytes after the last one's. */
  run(chunks: number, source: number, target: number, targetStep = CHUNK_BYTES): void {
    const perBlock = Math.ceil(TERMS_PER_BLOCK / (this.records.length + 8));
    this.workspace.run('runProgram', chunks, perBlock, [this.finish(), source, target, targetStep]);
  }

  private addTerms(target: number, terms: readonly Term[], flags: number, scale = 0): void {
    this.records.addWords(8 * target, 16 * terms.length, flags, 8 * scale);
    for (const term of terms) this.records.addNumber(8 * term[0], 0, term[1]);
    this.operations += 2 * terms.length + Number(flags !== 0);
  }
}

export function withoutNoise(matrix: Float64Array): Float64Array {
  let largest = 0;
  for (let at = 0; at < matrix.length; at++) largest = Math.max(largest, Math.abs(matrix[at]));
  for (let at = 0; at < matrix.length; at++)
    if (Math.abs(matrix[at]) < NOISE * largest) matrix[at] = 0;
  return matrix;
}

import { GrowingArray, range } from '../base/arrays';
import { InputError } from '../base/errors';
import { cubeRoot, square } from '../base/math';
import { createRandom } from '../base/random';
import { boxCenter, boxSize, byAxis, type Triple } from '../geometry/box';
import type { Sampler } from '../geometry/field/field';
import { NearestSearch } from '../geometry/mesh/nearest-search';
import { treeOfPoints } from '../geometry/mesh/nearest-tree';
import type { Domain } from './domain';

export const SEED_PATTERNS = ['poisson', 'random', 'relaxed', 'grid'] as const;

export interface SeedSettings {
  readonly pattern: (typeof SEED_PATTERNS)[number];
  readonly count: number;
  /** How far apart seeds are, relative to elsewhere. */
  readonly spacing: Sampler;
  readonly seed: number;
  readonly relaxations: number;
}

const SURVEY_POINTS = 2000;
const MOST_MISSES = 2e6;
/** Darts that may fail in a row before the discs shrink, and by how much they then do. */
const PATIENCE = 60;
const SHRINK = 0.97;
const SAMPLES_PER_SEED = 48;
const MOST_LATTICE_POINTS = 2e7;

/** The side of a square or cube of which `count` make up the domain. */
function pitchFor({ dimensions, measure }: Domain, count: number): number {
  return dimensions === 2 ? Math.sqrt(measure / count) : cubeRoot(measure / count);
}

function crowding({ dimensions }: Domain, spacing: number): number {
  return 1 / (square(spacing) * (dimensions === 3 ? spacing : 1));
}

/** Draws points from a domain, more often where the spacing is small. */
class Scatter {
  /** The spacing at which the whole domain would hold as many seeds as it does with the field. */
  readonly meanSpacing: number;
  private readonly random: () => number;
  private readonly greatest: number;

  constructor(
    private readonly domain: Domain,
    private readonly settings: SeedSettings,
  ) {
    this.random = createRandom(settings.seed);
    const survey = range(SURVEY_POINTS).map(() =>
      crowding(domain, settings.spacing(...this.uniform())),
    );
    const mean = survey.reduce((total, value) => total + value) / SURVEY_POINTS;
    this.greatest = Math.max(...survey);
    this.meanSpacing = pitchFor({ ...domain, measure: 1 }, mean);
  }

  next(): { point: Triple; spacing: number } {
    for (;;) {
      const point = this.uniform();
      const spacing = this.settings.spacing(...point);
      if (this.random() * this.greatest <= crowding(this.domain, spacing))
        return { point, spacing };
    }
  }

  private uniform(): Triple {
    const { min, max } = this.domain.box;
    for (let miss = 0; miss < MOST_MISSES; miss++) {
      const point = byAxis((axis) => min[axis] + this.random() * (max[axis] - min[axis]));
      if (this.domain.contains(...point)) return point;
    }
    throw new InputError('The shape is too thin to scatter seeds in.');
  }
}

/** Points that are added one by one, in cubic cells. */
class PointHash {
  readonly positions: number[] = [];
  private readonly cells = new Map<number, number[]>();

  constructor(
    private readonly cellSize: number,
    private readonly isFlat: boolean,
  ) {}

  add(point: Triple): void {
    const [x, y, z] = point.map((value) => Math.floor(value / this.cellSize));
    const key = cellKey(x, y, z);
    if (!this.cells.get(key)?.push(this.positions.length))
      this.cells.set(key, [this.positions.length]);
    this.positions.push(...point);
  }

  hasPointWithin([x, y, z]: Triple, radius: number): boolean {
    const { positions } = this;
    const isNear = (at: number) =>
      square(positions[at] - x) + square(positions[at + 1] - y) + square(positions[at + 2] - z) <
      square(radius);
    const cellOf = (value: number) => Math.floor(value / this.cellSize);
    const depth = this.isFlat ? 0 : radius;

    for (let layer = cellOf(z - depth); layer <= cellOf(z + depth); layer++) {
      for (let row = cellOf(y - radius); row <= cellOf(y + radius); row++) {
        for (let column = cellOf(x - radius); column <= cellOf(x + radius); column++) {
          if (this.cells.get(cellKey(column, row, layer))?.some(isNear)) return true;
        }
      }
    }
    return false;
  }
}

/** Cells that share a key only make a search look at a few more points. */
function cellKey(x: number, y: number, z: number): number {
  return (x & 1023) | ((y & 1023) << 10) | ((z & 1023) << 20);
}

/** Dart throwing. The discs start too large and shrink as darts miss, so the count is met exactly. */
function poissonDisk(domain: Domain, scatter: Scatter, count: number): Float64Array {
  const pitch = pitchFor(domain, count);
  const placed = new PointHash(1.5 * pitch, domain.dimensions === 2);
  let radius = (0.9 * pitch) / scatter.meanSpacing;

  for (let misses = 0; placed.positions.length < 3 * count;) {
    const { point, spacing } = scatter.next();
    if (!placed.hasPointWithin(point, radius * spacing)) {
      placed.add(point);
      misses = 0;
    } else if (++misses % PATIENCE === 0) {
      radius *= SHRINK;
    }
  }
  return Float64Array.from(placed.positions);
}

/** The points in the domain of a square or cubic lattice that is centered on it. */
export function lattice(domain: Domain, wanted: number): Float64Array {
  const pitch = pitchFor(domain, wanted);
  const center = boxCenter(domain.box);
  const [columns, rows, layers] = boxSize(domain.box).map((size, axis) => {
    const count = Math.max(1, Math.round(size / pitch));
    return range(count).map((step) => center[axis] + (step - (count - 1) / 2) * pitch);
  });
  if (columns.length * rows.length * layers.length > MOST_LATTICE_POINTS) {
    throw new InputError('The shape is too thin for a grid of that many seeds.');
  }

  const positions = new GrowingArray(Float64Array);
  for (const z of layers) {
    for (const y of rows)
      for (const x of columns) if (domain.contains(x, y, z)) positions.pushThree(x, y, z);
  }
  return positions.finish();
}

/** Lloyd's method: each seed moves to the centroid of its cell, which is integrated on a fine lattice. */
function relax(domain: Domain, seeds: Float64Array, settings: SeedSettings): Float64Array {
  const samples = lattice(domain, Math.max(SAMPLES_PER_SEED * settings.count, 20_000));
  // Cells settle at a size that goes with the mass to the power of -1 / (dimensions + 2).
  const masses = new Float64Array(samples.length / 3).map((_, sample) => {
    const spacing = settings.spacing(
      samples[3 * sample],
      samples[3 * sample + 1],
      samples[3 * sample + 2],
    );
    return crowding(domain, spacing) / square(spacing);
  });

  for (let round = 0; round < settings.relaxations; round++) {
    const search = new NearestSearch(treeOfPoints(seeds));
    const sums = new Float64Array(4 * settings.count);
    masses.forEach((mass, sample) => {
      search.distance(samples[3 * sample], samples[3 * sample + 1], samples[3 * sample + 2]);
      for (let axis = 0; axis < 3; axis++)
        sums[4 * search.found + axis] += mass * samples[3 * sample + axis];
      sums[4 * search.found + 3] += mass;
    });
    for (let seed = 0; seed < settings.count; seed++) {
      const centroid = byAxis((axis) => sums[4 * seed + axis] / sums[4 * seed + 3]);
      // The centroid of a cell that bends around a hole may lie in the hole.
      if (sums[4 * seed + 3] > 0 && domain.contains(...centroid)) seeds.set(centroid, 3 * seed);
    }
  }
  return seeds;
}

function place(domain: Domain, settings: SeedSettings): Float64Array {
  const { pattern, count } = settings;
  if (pattern === 'grid') return lattice(domain, count);

  const scatter = new Scatter(domain, settings);
  if (pattern === 'random')
    return Float64Array.from(range(count).flatMap(() => scatter.next().point));
  const seeds = poissonDisk(domain, scatter, count);
  return pattern === 'relaxed' ? relax(domain, seeds, settings) : seeds;
}

/** x, y, z of seeds in a domain, to the micrometer, so that they are short in a text file. */
export function scatterSeeds(domain: Domain, settings: SeedSettings): Float64Array {
  if (!(domain.measure > 0))
    throw new InputError('The shape is empty, so there is no room for seeds.');
  return place(domain, settings).map((coordinate) => Math.round(1000 * coordinate) / 1000);
}

// The models that benchmarks and reproductions run on, which are other people's work and so not in the project.

import { readFileSync } from 'node:fs';
import { meshBox, type Mesh } from '../../src/geometry/mesh/mesh';
import {
  inSequence,
  rotation,
  scaling,
  transformMesh,
  translation,
} from '../../src/geometry/transform';
import { read } from './meshes';
import { givenPath } from './suites';

export function benchPart(name: string): string {
  return givenPath('DAUBER_BENCH_PARTS', `${name}.stl`);
}

/** From the folder `classic` beside the benchmark parts. */
export function classicPart(name: string): string {
  return givenPath('DAUBER_BENCH_PARTS', `../classic/${name}.obj`);
}

export function meshAt(path: string): Mesh {
  return read(readFileSync(path), path).mesh;
}

/** A classic scan with Y up, stood on the bed at some height. */
export function statue(name: string, height: number): Mesh {
  const upright = transformMesh(meshAt(classicPart(name)), rotation([90, 0, 0]));
  const { min, max } = meshBox(upright);
  const scale = height / (max[2] - min[2]);
  return transformMesh(
    upright,
    inSequence(translation([0, 0, -min[2]]), scaling([scale, scale, scale])),
  );
}

import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { meshBox, type Mesh } from '../../src/geometry/mesh/mesh';
import {
  inSequence,
  rotation,
  scaling,
  transformMesh,
  translation,
} from '../../src/geometry/transform';
import { benchPart } from '../bench/measure';
import { read } from './meshes';

/** A scan with Y up from the folder `classic` beside the benchmark parts, stood on the bed at some height. */
export function statue(name: string, height: number): Mesh {
  const path = resolve(benchPart('spot'), `../../classic/${name}.obj`);
  const upright = transformMesh(read(readFileSync(path), path).mesh, rotation([90, 0, 0]));
  const { min, max } = meshBox(upright);
  const scale = height / (max[2] - min[2]);
  return transformMesh(
    upright,
    inSequence(translation([0, 0, -min[2]]), scaling([scale, scale, scale])),
  );
}

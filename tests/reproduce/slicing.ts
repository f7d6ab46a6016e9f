import { readFileSync } from 'node:fs';
import { sum } from '../../src/base/arrays';
import type { Layers } from '../../src/geometry/layers/layers';
import { joinMeshes, type Mesh } from '../../src/geometry/mesh/mesh';
import { sphereMesh } from '../../src/geometry/mesh/primitives';
import { islandsOf } from '../../src/geometry/plane/islands';
import { benchPart } from '../support/bench-parts';
import { createEngine, evaluate, example } from '../support/engine';
import { partBeads, textOf, type GcodeMove } from '../support/gcode';
import { binaryStl, block } from '../support/meshes';
import { distanceTo, edgesOf, isInside, type Segment } from '../support/plane';
import { printHeading, printRow } from '../support/suites';

const LINE_WIDTH = 0.45;

async function scaffoldVolume(mesh: Mesh, margin: number): Promise<number> {
  const document = example('scaffold', { model: binaryStl(mesh), margin });
  const { results } = await evaluate(document, createEngine(), ['scaffoldVolume']);
  return Number(results.get('scaffoldVolume'));
}

export async function reproduceScaffold(): Promise<void> {
  const mushroom = joinMeshes([block([15, 15, 0], [10, 10, 20]), block([0, 0, 20], [40, 40, 4])]);
  const sphere = sphereMesh(20, 256);
  printHeading(['Scaffold', 'Margin, mm', 'Ours, mm³', 'Exact, mm³']);
  printRow(['Stem and cap', 0, await scaffoldVolume(mushroom, 0), 30_000]);
  printRow(['Stem and cap', 5, await scaffoldVolume(mushroom, 5), 51_085]);
  printRow(['Sphere', 0, await scaffoldVolume(sphere, 0), 8377.6]);
  printRow(['Sphere', 5, await scaffoldVolume(sphere, 5), 33_955]);
}

/** Islands that have beads, none of them within a line's width of the part below or of support at most a gap below. */
function countFloating({ layers }: Layers, beads: readonly GcodeMove[]): number {
  const byLevel = layers.map(() => ({ part: [] as Segment[], support: [] as Segment[] }));
  for (const { z, type, segment } of beads) {
    byLevel[Math.round(z / 0.2) - 1][type.startsWith('Support') ? 'support' : 'part'].push(segment);
  }
  return sum(layers.slice(1), ({ z, region }) => {
    const level = Math.round(z / 0.2) - 1;
    const footing = [
      ...byLevel[level - 1].part,
      ...byLevel[level - 1].support,
      ...(byLevel[level - 2]?.support ?? []),
    ];
    return islandsOf(region).filter((island) => {
      const edges = edgesOf(island);
      const own = byLevel[level].part.filter(([from]) => isInside(from, edges));
      return own.length > 0 && !own.some(([from]) => distanceTo(from, footing) < LINE_WIDTH);
    }).length;
  });
}

export async function reproduceSupports(): Promise<void> {
  printHeading(['Islands that start in mid-air', 'Supports off', 'Supports on']);
  for (const part of ['spot', 'bunny']) {
    const counts = [];
    for (const supports of [false, true]) {
      const { outputs, files } = await evaluate(
        example('print', { model: readFileSync(benchPart(part)), supports }),
      );
      counts.push(
        countFloating(outputs('slicer/slice').layers as Layers, partBeads(textOf(files[0].bytes))),
      );
    }
    printRow([part, ...counts]);
  }
}

// A stand-in for the paper's porous models, and the four ways to fill its layers.

import { range } from '../../src/base/arrays';
import { constantField, createField, type Field } from '../../src/geometry/field/field';
import type { Layer, Layers } from '../../src/geometry/layers/layers';
import { planFill } from '../../src/toolpath/fill/fill';
import { linkLayers } from '../../src/toolpath/link/link';
import { measureLayer, PUBLISHED_FEEDS } from '../../src/toolpath/metrics/metrics';
import { summarizeMetrics } from '../../src/toolpath/metrics/summary';
import { movedToHeight, pathsAt, type Moves } from '../../src/toolpath/moves';
import { plan } from './continuous';
import { BEAD } from './holed-slices';
import { write } from './program';
import { runWith } from './run-node';

export const BALL = createField({
  is: 'block',
  center: [100, 100, 25],
  half: [0, 0, 0],
  rounding: 25,
});

/** Layers `layerHeight` apart, through a shape with `count` pores. */
export async function porousLayers(
  shape: Field,
  count: number,
  layerHeight: number,
): Promise<readonly Layer[]> {
  const rough = await runWith('field.slice', { field: shape }, { step: 1, layerHeight: 1 });
  const seeds = await runWith(
    'voronoi.seeds',
    { shape: rough.results.layers as Layers },
    { pattern: 'relaxed', spread: 'volume', count },
  );
  const pores = await runWith(
    'field.pores',
    { shape, seeds: seeds.results.points as never },
    { size: 1.6 },
  );
  const { results } = await runWith(
    'field.slice',
    { field: pores.results.field as Field },
    { step: 0.25, layerHeight },
  );
  return (results.layers as Layers).layers.map((layer) => ({ ...layer, z: 0.2, height: 0.2 }));
}

export function solidFill(
  layer: Layer,
  pattern: 'lines' | 'concentric',
  lineWidth = BEAD,
  joined = true,
): Moves {
  return planFill(
    { ...layer, number: 0 },
    { pattern, density: constantField(100), lineWidth, angle: 45, turn: 0, joined },
  );
}

export const FILLS = {
  zigzag: (layer: Layer) => solidFill(layer, 'lines'),
  contours: (layer: Layer) => solidFill(layer, 'concentric'),
  connected: (layer: Layer) => plan('connected', layer.region).moves,
  routed: (layer: Layer) => plan('routed', layer.region).moves,
};

export function measureFill(fill: keyof typeof FILLS, layers: readonly Layer[]) {
  const start = performance.now();
  const filled = layers.map((layer) => ({ moves: FILLS[fill](layer), outline: layer.region }));
  const seconds = (performance.now() - start) / 1000;
  const linked = linkLayers(filled, { seam: 'nearest' });
  const measured = linked.map((moves, index) =>
    measureLayer({ ...layers[index], moves }, { lineWidth: BEAD, leastWidth: 0 }),
  );
  const levels = range(layers.length).map((level) => ({ z: (level + 1) / 5, height: 0.2 }));
  const stacked = pathsAt(
    levels,
    linked.map((moves, level) => movedToHeight(moves, levels[level].z)),
  );
  const program = write({ ...stacked, kind: 'toolpath' });
  return { ...summarizeMetrics(measured, PUBLISHED_FEEDS), seconds, printSeconds: program.seconds };
}

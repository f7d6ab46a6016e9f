import { sum } from '../../base/arrays';
import { createTable, type Table } from '../../base/table';
import type { Level } from '../../geometry/layers/layers';
import { feedSeconds, type Feeds, type LayerMetrics } from './metrics';

const UNITS = {
  strokes: undefined,
  sharpTurns: '%',
  underFill: '%',
  overFill: '%',
  time: 'min',
  material: 'mm³',
  length: 'mm',
};

export type MetricSummary = Record<keyof typeof UNITS, number>;

export function summarizeMetrics(layers: readonly LayerMetrics[], feeds: Feeds): MetricSummary {
  const total = (key: keyof LayerMetrics) => sum(layers, (layer) => layer[key]);
  const percent = (part: keyof LayerMetrics, whole: keyof LayerMetrics) =>
    total(whole) > 0 ? (100 * total(part)) / total(whole) : 0;
  return {
    strokes: total('strokes'),
    sharpTurns: percent('sharpSamples', 'samples'),
    underFill: percent('bare', 'area'),
    overFill: percent('excess', 'area'),
    time: sum(layers, (layer) => feedSeconds(layer, feeds)) / 60,
    material: total('material'),
    length: total('length'),
  };
}

export function metricsTable(
  levels: readonly Level[],
  layers: readonly LayerMetrics[],
  feeds: Feeds,
): Table {
  const rows = layers.map((layer) => summarizeMetrics([layer], feeds));
  return createTable([
    { name: 'z', unit: 'mm', values: Float64Array.from(levels, ({ z }) => z) },
    ...Object.entries(UNITS).map(([name, unit]) => ({
      name,
      unit,
      values: Float64Array.from(rows, (row) => row[name as keyof MetricSummary]),
    })),
  ]);
}

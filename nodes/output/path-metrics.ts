import { InputError } from '../../src/base/errors';
import { regionsFor } from '../../src/geometry/layers/layers';
import { defineNode, defineTask, port } from '../../src/graph/authoring';
import { Coverage } from '../../src/toolpath/metrics/coverage';
import { measureLayer, PUBLISHED_FEEDS } from '../../src/toolpath/metrics/metrics';
import { metricsTable, summarizeMetrics } from '../../src/toolpath/metrics/summary';
import { lineWidth } from '../common-ports';

const measureTask = defineTask('metrics.layer', measureLayer);
const feed = { unit: 'mm/s', min: 0.01, slider: [5, 200], advanced: true } as const;

export default defineNode({
  id: 'output.metrics',
  title: 'Path Metrics',
  help: 'Measures how well paths fill a shape. Its map is blue where they leave it bare, and red where they lay too much.',
  keywords: ['underfill', 'overfill', 'coverage', 'sharp turns', 'strokes', 'compare', 'quality'],
  inputs: {
    paths: port.paths({ help: 'Paths; or a toolpath, for the true travel.' }),
    shape: port.shape({ help: 'The region or the layers that they should fill.' }),
    lineWidth: {
      ...lineWidth,
      help: 'Turns are looked for this far apart, and the map has about six pixels to it.',
    },
    mapAt: port.number({
      default: 0.5,
      min: 0,
      max: 1,
      slider: [0, 1],
      advanced: true,
      help: 'Which layer the map shows, from the lowest to the highest.',
    }),
    leastWidth: port.number({
      unit: 'beads',
      default: 0,
      min: 0,
      slider: [0, 10],
      advanced: true,
      help: 'Fill is measured only where the shape is at least this wide.',
    }),
    speed: port.number({ ...feed, default: PUBLISHED_FEEDS.speed, help: 'While a bead is laid.' }),
    travelSpeed: port.number({
      ...feed,
      default: PUBLISHED_FEEDS.travelSpeed,
      help: 'Between beads.',
    }),
    perCommand: port.number({
      unit: 's',
      default: PUBLISHED_FEEDS.perCommand,
      min: 0,
      advanced: true,
      help: 'What each line or arc adds to the time.',
    }),
  },
  outputs: {
    map: port.picture({ help: 'One layer from above.' }),
    strokes: port.integer({ help: 'In all layers.' }),
    sharpTurns: port.number({
      unit: '%',
      help: 'Of evenly spaced points, those with an angle under 110°.',
    }),
    underFill: port.number({ unit: '%', help: 'Of the area, what no bead covers.' }),
    overFill: port.number({
      unit: '%',
      help: 'Of the area, what is covered again, or outside it.',
    }),
    time: port.number({
      unit: 'min',
      help: "By the speeds here. Print Report gives a printer's own.",
    }),
    material: port.number({ unit: 'mm³', help: 'Of the beads.' }),
    length: port.number({ unit: 'mm', advanced: true, help: 'Of the beads.' }),
    byLayer: port.table({ advanced: true, help: 'The same figures for each layer.' }),
  },
  async run({ paths: { layers }, shape, mapAt, ...settings }, { map }) {
    if (layers.length === 0) throw new InputError('The paths have no layers.');
    const items = regionsFor(layers, shape).map((region, index) => ({ ...layers[index], region }));
    const measured = await map(measureTask, items, settings);
    const shown = items[Math.round(mapAt * (items.length - 1))];
    return {
      map: new Coverage(shown.moves, shown.region, settings.lineWidth).picture(),
      ...summarizeMetrics(measured, settings),
      byLayer: metricsTable(layers, measured, settings),
    };
  },
});

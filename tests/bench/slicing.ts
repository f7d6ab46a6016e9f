import { join } from 'node:path';
import { printHeading, printRow, withScratchFolder } from '../support/suites';
import { benchPart, DAUBER, inTurn, timeProcess } from './measure';

const PARTS = ['bracket', 'spot', 'bunny', 'benchy'];

const WIDTHS = [
  '',
  'first-layer-',
  'perimeter-',
  'external-perimeter-',
  'infill-',
  'solid-infill-',
  'top-infill-',
];
const SPEEDS = [
  'perimeter',
  'external-perimeter',
  'small-perimeter',
  'infill',
  'solid-infill',
  'top-solid-infill',
  'bridge',
  'gap-fill',
];

/** The defaults of graphs/print.json, in PrusaSlicer's terms. */
const PRUSA_SETTINGS = {
  'gcode-flavor': 'marlin2',
  center: '110,110',
  'bed-shape': '0x0,220x0,220x220,0x220',
  'nozzle-diameter': 0.4,
  'filament-diameter': 1.75,
  'layer-height': 0.2,
  'first-layer-height': 0.2,
  ...Object.fromEntries(WIDTHS.map((kind) => [`${kind}extrusion-width`, 0.45])),
  perimeters: 2,
  'top-solid-layers': 4,
  'bottom-solid-layers': 4,
  'fill-density': '20%',
  'fill-pattern': 'rectilinear',
  skirts: 0,
  'brim-width': 0,
  'layer-gcode': 'G92 E0',
  'start-gcode': 'G28',
  'end-gcode': 'M84',
  ...Object.fromEntries(SPEEDS.map((kind) => [`${kind}-speed`, 50])),
  'first-layer-speed': 25,
  'travel-speed': 150,
  'retract-length': 0.8,
  'retract-speed': 35,
  'retract-before-travel': 2,
};
const PRUSA_SWITCHES = [
  'export-gcode',
  'no-extra-perimeters',
  'no-support-material',
  'use-relative-e-distances',
  'no-cooling',
];

function prusaSlicer(model: string, folder: string): string[] {
  return [
    'prusa-slicer',
    ...PRUSA_SWITCHES.map((name) => `--${name}`),
    ...Object.entries(PRUSA_SETTINGS).flatMap(([name, value]) => [`--${name}`, String(value)]),
    '--output',
    join(folder, 'prusa.gcode'),
    model,
  ];
}

/** The whole `dauber run print` process beside PrusaSlicer's. */
export async function benchSlicing(): Promise<void> {
  printHeading(['Part', 'Dauber, s', 'PrusaSlicer, s', 'Ratio']);
  await withScratchFolder((folder) => {
    for (const part of PARTS) {
      const model = benchPart(part);
      const [ours, theirs] = inTurn([
        () => timeProcess([...DAUBER, 'run', 'print', '--set', `model=${model}`, '--out', folder]),
        () => timeProcess(prusaSlicer(model, folder)),
      ]);
      printRow([part, ours, theirs, ours / theirs]);
    }
  });
}

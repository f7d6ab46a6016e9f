// Cautious settings for common machines and materials, each with a 0.4 mm nozzle and 1.75 mm filament.

import {
  changePrinter,
  type MachineSettings,
  type MaterialSettings,
  type Printer,
  type PrinterSettings,
} from './printer';

export const MATERIALS = {
  pla: {
    temperature: 210,
    bedTemperature: 60,
    fan: 100,
    flowLimit: 12,
    layerTime: 5,
    density: 1.24,
    price: 25,
  },
  petg: {
    temperature: 240,
    bedTemperature: 80,
    fan: 40,
    flowLimit: 8,
    layerTime: 8,
    density: 1.27,
    price: 25,
  },
  abs: {
    temperature: 245,
    bedTemperature: 100,
    fan: 15,
    flowLimit: 11,
    layerTime: 8,
    density: 1.04,
    price: 25,
  },
  tpu: {
    temperature: 225,
    bedTemperature: 50,
    fan: 50,
    flowLimit: 2,
    layerTime: 8,
    density: 1.21,
    price: 40,
  },
} satisfies Record<string, MaterialSettings>;

const HEAT_BED = 'M190 S{first_layer_bed_temperature} ; wait for the bed';
const HEAT_NOZZLE = 'M109 S{first_layer_temperature} ; wait for the nozzle';
const HOME = 'G28 ; home';
const RISE = 'G1 Z5 F600 ; keep the hot nozzle off the bed';

/** A probe reads the bed best while the nozzle is too cool to ooze. */
function probingStart(...commands: string[]): string {
  return ['M104 S170 ; warm the nozzle', HEAT_BED, ...commands, RISE, HEAT_NOZZLE].join('\n');
}

/** A Marlin machine of the common 220 mm kind. */
const GENERIC: MachineSettings = {
  flavor: 'marlin',
  arcs: 'exact',
  bedSize: [220, 220, 250],
  origin: [0, 0, 0],
  nozzle: 0.4,
  filament: 1.75,
  flow: 100,
  firstLayerHeat: 0,
  firstLayerBedHeat: 0,
  speed: 50,
  outerWallSpeed: 50,
  overhangSpeed: 25,
  bridgeSpeed: 30,
  firstLayerSpeed: 25,
  slowestSpeed: 10,
  travelSpeed: 150,
  liftSpeed: 10,
  acceleration: 1500,
  jerk: 10,
  retraction: 0.8,
  retractionSpeed: 35,
  retractionTravel: 2,
  hop: 0,
  wipe: 0,
  extruders: 1,
  toolRetraction: 4,
  purge: true,
  startCode: [
    HEAT_BED,
    'M104 S{first_layer_temperature} ; start heating the nozzle',
    HOME,
    RISE,
    HEAT_NOZZLE,
  ].join('\n'),
  toolChangeCode: '',
  endCode: 'M84 ; motors off',
  cutCode: '',
  restartCode: '',
  cutLength: 45,
  fiberAxis: 'none',
  fiberRelative: false,
};

/** Klipper knows G2 and G3 only if its configuration has a gcode_arcs section. */
const KLIPPER: MachineSettings = { ...GENERIC, flavor: 'klipper', arcs: 'off', jerk: 7 };

const PRUSA: MachineSettings = {
  ...GENERIC,
  speed: 60,
  outerWallSpeed: 35,
  firstLayerSpeed: 20,
  acceleration: 1250,
  jerk: 8,
  wipe: 2,
};

export const MACHINES = {
  generic: GENERIC,
  'generic-dual': { ...GENERIC, extruders: 2 },
  'generic-klipper': KLIPPER,
  'generic-reprap': {
    ...GENERIC,
    flavor: 'reprap',
    startCode: [
      HEAT_BED,
      'G10 P0 S{first_layer_temperature} R{first_layer_temperature} ; set the nozzle',
      HOME,
      RISE,
      'T0 ; take the tool, which starts heating it',
      'M116 ; wait for the nozzle',
    ].join('\n'),
  },
  // Its stock firmware may be built without arcs, and its long Bowden tube needs a long retraction.
  'creality-ender-3': {
    ...GENERIC,
    arcs: 'off',
    outerWallSpeed: 25,
    firstLayerSpeed: 20,
    liftSpeed: 5,
    acceleration: 500,
    jerk: 8,
    retraction: 5,
    retractionSpeed: 45,
    wipe: 2,
  },
  'prusa-mk3s': {
    ...PRUSA,
    bedSize: [250, 210, 210],
    hop: 0.4,
    startCode: probingStart('G28 W ; home, without leveling', 'G80 ; level the bed'),
  },
  'prusa-mini': {
    ...PRUSA,
    bedSize: [180, 180, 180],
    retraction: 3.2,
    retractionSpeed: 45,
    hop: 0.2,
    startCode: probingStart('M109 R170 ; wait until it is warm', HOME, 'G29 ; level the bed'),
  },
  'voron-2.4-300': {
    ...KLIPPER,
    bedSize: [300, 300, 280],
    speed: 120,
    outerWallSpeed: 60,
    bridgeSpeed: 50,
    firstLayerSpeed: 30,
    travelSpeed: 300,
    liftSpeed: 15,
    acceleration: 3000,
    hop: 0.2,
    startCode: probingStart(HOME, 'QUAD_GANTRY_LEVEL', 'G28 Z ; leveling has moved the zero'),
  },
} satisfies Record<string, MachineSettings>;

export type MachineName = keyof typeof MACHINES;
export type MaterialName = keyof typeof MATERIALS;

export function createPrinter(
  machine: MachineName,
  changes: Partial<PrinterSettings> = {},
  material: MaterialName = 'pla',
): Printer {
  return changePrinter({ ...MACHINES[machine], ...MATERIALS[material] }, changes);
}

export const GENERIC_PRINTER = createPrinter('generic');

// The settings of the Printer node. Each follows the profile until it is given.

import { port } from '../src/graph/authoring';
import { ARC_MODES, bedOf, FIBER_AXES, FLAVORS } from '../src/toolpath/printer/printer';
import { GENERIC_PRINTER } from '../src/toolpath/printer/profiles';

const override = { optional: true, advanced: true } as const;
const speed = { ...override, unit: 'mm/s', min: 0.1, max: 2000 } as const;
const millimeters = { ...override, unit: 'mm', min: 0 } as const;
const degrees = { ...override, unit: '°C', min: 0, max: 500 } as const;
const extraHeat = { ...degrees, min: -50, max: 50 } as const;
const code = { ...override, multiline: true, isMachineCode: true } as const;

export const printerSettings = {
  temperature: port.number({ ...degrees, advanced: false, help: 'Of the nozzle.' }),
  bedTemperature: port.number({ ...degrees, max: 200, help: '0 for a cold bed.' }),
  firstLayerHeat: port.number({
    ...extraHeat,
    help: "What the first layer adds to the nozzle's temperature.",
  }),
  firstLayerBedHeat: port.number({ ...extraHeat, help: "What the first layer adds to the bed's." }),
  fan: port.number({ ...override, unit: '%', min: 0, max: 100, help: 'From the second layer on.' }),
  layerTime: port.number({
    ...override,
    unit: 's',
    min: 0,
    max: 1000,
    help: 'A quicker layer is slowed, to let it cool.',
  }),

  bedSize: port.vector({ ...millimeters, min: 1, max: 20_000, help: 'Width, depth and height.' }),
  origin: port.vector({
    ...millimeters,
    min: -20_000,
    max: 20_000,
    help: "The bed's front left corner, in the machine's coordinates.",
  }),
  flavor: port.choice({
    ...override,
    options: FLAVORS,
    help: 'The firmware: Marlin, Klipper or RepRapFirmware.',
  }),
  arcs: port.choice({
    ...override,
    options: ARC_MODES,
    help: 'G2 and G3: never, for true arcs only, or also where one fits. The firmware must have them on.',
  }),
  nozzle: port.number({ ...millimeters, min: 0.05, max: 50, help: 'Its diameter.' }),
  filament: port.number({ ...millimeters, min: 0.1, max: 100, help: 'Its diameter.' }),
  flow: port.number({ ...override, unit: '%', min: 10, max: 300, help: 'Scales all extrusion.' }),
  flowLimit: port.number({
    ...override,
    unit: 'mm³/s',
    min: 0,
    help: 'Beads slow down to keep under it; 0 for none.',
  }),
  density: port.number({
    ...override,
    unit: 'g/cm³',
    min: 0.01,
    max: 30,
    help: 'Of the filament.',
  }),
  price: port.number({ ...override, min: 0, max: 1e9, help: 'Of a kilogram of filament.' }),

  speed: port.number({ ...speed, help: 'For every bead, unless one of the next four is lower.' }),
  outerWallSpeed: port.number({ ...speed, help: 'The limit for the outer wall.' }),
  overhangSpeed: port.number({
    ...speed,
    help: 'The limit for walls that are over half off the layer below.',
  }),
  bridgeSpeed: port.number({ ...speed, help: 'The limit for bridges.' }),
  firstLayerSpeed: port.number({ ...speed, help: 'The limit for the first layer.' }),
  slowestSpeed: port.number({ ...speed, help: 'Layer Time slows no bead below this.' }),
  travelSpeed: port.number({ ...speed, help: 'For moves that lay no bead.' }),
  liftSpeed: port.number({ ...speed, help: 'For moves along Z.' }),
  acceleration: port.number({
    ...override,
    unit: 'mm/s²',
    min: 1,
    help: 'For the time estimate only.',
  }),
  jerk: port.number({
    ...speed,
    help: 'The sudden change of speed at a corner; for the estimate only.',
  }),

  retraction: port.number({ ...millimeters, max: 20, help: 'Filament to pull back; 0 for none.' }),
  retractionSpeed: port.number({ ...speed, help: 'Of the filament, out and back in.' }),
  retractionTravel: port.number({ ...millimeters, help: 'Shorter travel does not retract.' }),
  hop: port.number({
    ...millimeters,
    label: 'Z-hop',
    max: 50,
    help: 'How far the nozzle rises for travel that retracts.',
  }),
  wipe: port.number({
    ...millimeters,
    max: 50,
    help: 'How far it goes back along its bead while it retracts.',
  }),

  extruders: port.integer({
    ...override,
    min: 1,
    max: 8,
    help: 'How many nozzles. The firmware must know their offsets.',
  }),
  secondTemperature: port.number({
    ...degrees,
    help: "Of the other nozzles. If empty, the first one's.",
  }),
  toolRetraction: port.number({
    ...millimeters,
    max: 200,
    help: 'What an extruder pulls back while another prints.',
  }),

  purge: port.boolean({ ...override, help: "Primes each nozzle with a line at the bed's edge." }),
  startCode: port.text({
    ...code,
    help: 'Runs first. It may use placeholders, such as {temperature} and {bedTemperature}.',
  }),
  toolChangeCode: port.text({
    ...code,
    help: 'Runs at each change of extruder. It may use {next_extruder}.',
  }),
  endCode: port.text({ ...code, help: 'Runs last, before the heaters go off.' }),

  cutCode: port.text({
    ...code,
    help: 'Cuts a continuous fiber. Without it, the printer lays none.',
  }),
  restartCode: port.text({
    ...code,
    help: 'Runs before each fiber path. It may use {cutLength} and {pathLength}.',
  }),
  cutLength: port.number({
    ...millimeters,
    max: 1000,
    help: "From the cutter to the nozzle's tip: how far ahead of a path's end the fiber is cut.",
  }),
  fiberAxis: port.choice({
    ...override,
    options: FIBER_AXES,
    help: 'The motor that feeds the fiber, if it is not just drawn along.',
  }),
  fiberRelative: port.boolean({
    ...override,
    help: "That motor takes each move's own length, as an extruder does, and not a position.",
  }),
};

export const bed = port.bed({
  optional: true,
  advanced: true,
  help: "From Printer. The generic printer's, if not wired.",
});
export const USUAL_BED = bedOf(GENERIC_PRINTER);

import { defineNode, port } from '../../src/graph/authoring';
import { bedOf, createPrinter, PROFILES, type ProfileName } from '../../src/toolpath/printer';

/** A setting that follows the profile until it is given. */
const override = { optional: true, advanced: true } as const;
const speed = { ...override, unit: 'mm/s', min: 0.1, max: 2000 } as const;
const millimeters = { ...override, unit: 'mm' } as const;

export default defineNode({
  id: 'printer.machine',
  title: 'Printer',
  help: 'A machine with its material. A setting that is left empty follows the profile.',
  keywords: ['machine', 'profile', 'material', 'temperature', 'speed', 'retraction', 'bed'],
  light: true,
  inputs: {
    profile: port.choice({
      options: Object.keys(PROFILES) as ProfileName[],
      default: 'generic',
      help: 'The generic printer runs Marlin, is 220 × 220 × 250 mm and is loaded with PLA.',
    }),
    temperature: port.number({
      optional: true,
      unit: '°C',
      min: 0,
      max: 500,
      help: 'Of the nozzle.',
    }),
    bedTemperature: port.number({
      ...override,
      unit: '°C',
      min: 0,
      max: 200,
      help: '0 for a cold bed.',
    }),
    bedSize: port.vector({ ...millimeters, min: 1, max: 20_000, help: 'Width, depth and height.' }),
    nozzle: port.number({ ...millimeters, min: 0.05, max: 50, help: 'Its diameter.' }),
    filament: port.number({ ...millimeters, min: 0.1, max: 100, help: 'Its diameter.' }),
    flow: port.number({ ...override, unit: '%', min: 10, max: 300, help: 'Scales all extrusion.' }),
    fan: port.number({
      ...override,
      unit: '%',
      min: 0,
      max: 100,
      help: 'From the second layer on.',
    }),
    speed: port.number({ ...speed, help: 'For every bead, unless one of the next two is lower.' }),
    outerWallSpeed: port.number({ ...speed, help: 'The limit for the outer wall.' }),
    firstLayerSpeed: port.number({ ...speed, help: 'The limit for the first layer.' }),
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
    retraction: port.number({
      ...millimeters,
      min: 0,
      max: 20,
      help: 'Filament to pull back; 0 for none.',
    }),
    retractionSpeed: port.number({ ...speed, help: 'Of the filament, out and back in.' }),
    retractionTravel: port.number({
      ...millimeters,
      min: 0,
      help: 'Shorter travel does not retract.',
    }),
    purge: port.boolean({ ...override, help: "Primes the nozzle with a line at the bed's edge." }),
    startCode: port.text({
      ...override,
      multiline: true,
      isMachineCode: true,
      help: 'Runs first. It may use {temperature}, {bedTemperature}, {bedWidth} and {bedDepth}.',
    }),
    endCode: port.text({
      ...override,
      multiline: true,
      isMachineCode: true,
      help: 'Runs last, before the heaters go off.',
    }),
  },
  outputs: {
    bed: port.bed({
      help: 'Only its size, so that a new temperature does not place the part again.',
    }),
    printer: port.printer({ help: 'For G-code Out.' }),
  },
  fallbacks: () => ({ ...PROFILES.generic }),
  run({ profile, bedSize, ...changes }) {
    const printer = createPrinter(profile, { ...changes, bedSize: bedSize?.xyz });
    return { printer, bed: bedOf(printer) };
  },
});

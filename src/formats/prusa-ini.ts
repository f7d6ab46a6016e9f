// A configuration that PrusaSlicer exported, or the one at the end of its G-code, as a printer.

import { InputError } from '../base/errors';
import { own } from '../base/plain-data';
import { formatList, formatSize, parseDecimal, quote } from '../base/wording';
import { boxAround, boxCenter, boxSize } from '../geometry/box';
import { nearestOnBoundary, regionFromRings, ringArea } from '../geometry/plane/region';
import type { Printer, PrinterSettings } from '../toolpath/printer/printer';
import { createPrinter } from '../toolpath/printer/profiles';
import { readingFile, type FileData } from './file';
import { decodeText } from './text';

export interface ImportedProfile {
  readonly printer: Printer;
  readonly layerHeight?: number;
  readonly warnings: readonly string[];
}

const FLAVORS: Readonly<Record<string, Printer['flavor']>> = {
  marlin: 'marlin',
  marlin2: 'marlin',
  reprap: 'marlin',
  klipper: 'klipper',
  reprapfirmware: 'reprap',
};
const ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '' };
const LAYER_CODES = ['before_layer_gcode', 'layer_gcode'];
/** A profile may hold the key to its owner's print server, which must not travel with a graph's results. */
const PRIVATE = /^print_?host/;

function unescape(text: string): string {
  return text.replace(/\\(.)/g, (_, letter: string) => ESCAPES[letter] ?? letter);
}

class Profile {
  readonly warnings: string[] = [];

  constructor(readonly entries: Readonly<Record<string, string>>) {}

  /** The entry for an extruder, within limits. A percentage is one of `base`. */
  number(
    key: string,
    [least, most]: readonly number[],
    { base = 0, extruder = 0 } = {},
  ): number | undefined {
    const text = own(this.entries, key)?.split(',')[extruder]?.trim();
    if (!text || text === 'nil') return undefined;
    const number = parseDecimal(text.replace(/%$/, ''));
    const value = number !== undefined && text.endsWith('%') ? (number * base) / 100 : number;
    if (value !== undefined && value >= least && value <= most) return value;
    throw new InputError(
      `its ${key} is ${quote(text)}, and should be a number from ${least} to ${most}.`,
    );
  }

  /** A speed of 0 means that the slicer chooses. */
  speed(key: string, base?: number): number | undefined {
    return this.number(key, [0, 2000], { base }) || undefined;
  }

  /** A filament's own value wins over the printer's. */
  retraction(key: string, most: number): number | undefined {
    return this.number(`filament_${key}`, [0, most]) ?? this.number(key, [0, most]);
  }

  code(key: string): string | undefined {
    const text = own(this.entries, key);
    // A filament's code is a list of quoted texts, one for each extruder.
    const quoted = key.includes('filament')
      ? /^"((?:[^"\\]|\\.)*)"/.exec(text ?? '')?.[1]
      : undefined;
    return text === undefined ? undefined : unescape(quoted ?? text);
  }
}

function readEntries(text: string): Record<string, string> {
  if (/^\[(printer|print|filament):/m.test(text)) {
    throw new InputError(
      'it is a bundle of many profiles. Choose one in PrusaSlicer, and use File, Export, Export Config.',
    );
  }
  const [, embedded] = text.split('; prusaslicer_config = begin');
  const lines =
    embedded === undefined
      ? text.matchAll(/^[^\S\n]*(\w+)[^\S\n]*=(.*)$/gm)
      : embedded.matchAll(/^; (\w+) =(.*)$/gm);
  const entries = Object.fromEntries(
    [...lines].filter(([, key]) => !PRIVATE.test(key)).map(([, key, value]) => [key, value.trim()]),
  );
  if (own(entries, 'bed_shape') && own(entries, 'start_gcode') !== undefined) return entries;
  throw new InputError(
    'it has no bed_shape and start_gcode. In PrusaSlicer, use File, Export, Export Config.',
  );
}

/** A bed of another shape than a rectangle counts as the largest square about its middle. */
function readBed(profile: Profile): Partial<PrinterSettings> {
  const corners = profile.entries.bed_shape.split(/[x,]/).map((word) => parseDecimal(word) ?? NaN);
  const ring = new Float64Array(corners);
  const box = boxAround(ring, 2);
  const [width, depth] = boxSize(box);
  if (
    corners.length < 6 ||
    corners.length % 2 === 1 ||
    !(Math.abs(ringArea(ring)) > 1) ||
    Math.max(width, depth) > 20_000
  ) {
    throw new InputError(
      `its bed_shape, ${quote(profile.entries.bed_shape)}, is not the corners of a bed.`,
    );
  }
  const height = profile.number('max_print_height', [1, 20_000]) ?? 200;
  const lift = profile.number('z_offset', [-100, 100]) ?? 0;
  if (Math.abs(ringArea(ring)) > 0.9999 * width * depth)
    return { bedSize: [width, depth, height], origin: [box.min[0], box.min[1], lift] };

  const [x, y] = boxCenter(box);
  const side = Math.floor(Math.SQRT2 * nearestOnBoundary(regionFromRings([ring]), x, y).distance);
  profile.warnings.push(
    `The bed is not a rectangle, so only the ${formatSize([side, side])} in its middle are used.`,
  );
  return { bedSize: [side, side, height], origin: [x - side / 2, y - side / 2, lift] };
}

function readMaterial(profile: Profile): Partial<PrinterSettings> {
  const temperature = profile.number('temperature', [0, 500]);
  const bedTemperature = profile.number('bed_temperature', [0, 200]);
  if (!temperature)
    profile.warnings.push('The profile has no filament, so its temperatures are those of PLA.');
  const extra = (key: string, most: number, later?: number) =>
    later ? (profile.number(key, [0, most]) || later) - later : 0;
  const limits = ['filament_max_volumetric_speed', 'max_volumetric_speed'].map(
    (key) => profile.number(key, [0, 1e4]) || Infinity,
  );
  const cools = profile.number('cooling', [0, 1]) !== 0;
  const alwaysBlows = profile.number('fan_always_on', [0, 1]) === 1;
  return {
    temperature: temperature || undefined,
    secondTemperature: profile.number('temperature', [0, 500], { extruder: 1 }) || undefined,
    bedTemperature,
    firstLayerHeat: extra('first_layer_temperature', 500, temperature),
    firstLayerBedHeat: extra('first_layer_bed_temperature', 200, bedTemperature),
    fan: alwaysBlows || cools ? profile.number('min_fan_speed', [0, 100]) : 0,
    layerTime: cools ? profile.number('slowdown_below_layer_time', [0, 1000]) : 0,
    slowestSpeed: profile.speed('min_print_speed'),
    flowLimit: Math.min(...limits) < Infinity ? Math.min(...limits) : 0,
    flow: 100 * (profile.number('extrusion_multiplier', [0.1, 3]) ?? 1),
    filament: profile.number('filament_diameter', [0.1, 100]),
    density: profile.number('filament_density', [0, 30]) || undefined,
    price: profile.number('filament_cost', [0, 1e6]) || undefined,
  };
}

function readMotion(profile: Profile): Partial<PrinterSettings> {
  const speed = profile.speed('perimeter_speed');
  return {
    speed,
    outerWallSpeed: profile.speed('external_perimeter_speed', speed),
    firstLayerSpeed: profile.speed('first_layer_speed', speed),
    bridgeSpeed: profile.speed('bridge_speed'),
    overhangSpeed: profile.speed('bridge_speed'),
    travelSpeed: profile.speed('travel_speed'),
    liftSpeed: profile.speed('travel_speed_z') ?? profile.speed('machine_max_feedrate_z'),
    acceleration: profile.number('machine_max_acceleration_extruding', [0, 1e6]) || undefined,
    jerk: profile.speed('machine_max_jerk_x'),
    retraction: profile.retraction('retract_length', 20),
    retractionSpeed: profile.retraction('retract_speed', 2000) || undefined,
    retractionTravel: profile.retraction('retract_before_travel', 1000),
    hop: profile.retraction('retract_lift', 50),
    wipe: profile.retraction('wipe', 1) ? 2 : 0,
    toolRetraction: profile.number('retract_length_toolchange', [0, 200]),
  };
}

function readMachine(profile: Profile): Partial<PrinterSettings> {
  const { entries, warnings } = profile;
  const flavor = own(FLAVORS, entries.gcode_flavor ?? 'marlin');
  if (!flavor)
    throw new InputError(
      `its gcode_flavor is ${quote(entries.gcode_flavor)}, and Dauber writes ${formatList(Object.keys(FLAVORS))}.`,
    );
  if (profile.number('use_volumetric_e', [0, 1]))
    throw new InputError('it has use_volumetric_e on, and Dauber writes lengths of filament.');

  const dropped = LAYER_CODES.filter((key) =>
    /^\s*(?!G92 E0)[^;\s]/m.test(profile.code(key) ?? ''),
  );
  if (dropped.length > 0)
    warnings.push(
      `Dauber runs no code between layers, so the profile's ${formatList(dropped)} is left out.`,
    );
  // Extruders that share one nozzle need a wipe tower, and those with offsets need them added to each move.
  const needsMore =
    profile.number('single_extruder_multi_material', [0, 1]) ||
    /[1-9]/.test(entries.extruder_offset ?? '');
  const extruders = Math.min((entries.nozzle_diameter ?? '').split(',').length, 8);
  if (needsMore && extruders > 1)
    warnings.push(
      'Only the first extruder is used: the others share its nozzle, or have offsets that the firmware does not know.',
    );

  const joined = (...keys: string[]) =>
    keys
      .map((key) => profile.code(key) ?? '')
      .join('\n')
      .trim();
  return {
    flavor,
    arcs: entries.arc_fitting?.startsWith('emit') ? 'fit' : 'off',
    nozzle: profile.number('nozzle_diameter', [0.05, 50]),
    extruders: needsMore ? 1 : extruders,
    // Start code that moves while it extrudes has a purge line of its own.
    purge: !/^\s*G[01]\s[^;\n]*[XY][^;\n]*E[\d{[]/m.test(joined('start_gcode')),
    startCode: joined('start_gcode', 'start_filament_gcode'),
    toolChangeCode: joined('toolchange_gcode'),
    endCode: joined('end_filament_gcode', 'end_gcode'),
    variables: Object.fromEntries(
      Object.entries(entries).filter(([key]) => !key.endsWith('_gcode')),
    ),
  };
}

export function readPrusaProfile(file: FileData): ImportedProfile {
  return readingFile(file, () => {
    const profile = new Profile(readEntries(decodeText(file.bytes)));
    const settings = {
      ...readMachine(profile),
      ...readBed(profile),
      ...readMaterial(profile),
      ...readMotion(profile),
    };
    return {
      printer: createPrinter('generic', settings),
      layerHeight: profile.number('layer_height', [0.01, 100]),
      warnings: profile.warnings,
    };
  });
}

import type { Triple } from '../geometry/box';
import type { Bed } from './bed';
import { Role } from './roles';

/** A machine with its material. Lengths are in mm, speeds in mm/s and temperatures in °C. */
export interface PrinterSettings {
  readonly bedSize: Triple;
  readonly nozzle: number;
  readonly filament: number;
  readonly temperature: number;
  readonly bedTemperature: number;
  /** Percent, from the second layer on. */
  readonly fan: number;
  /** Percent of the computed extrusion. */
  readonly flow: number;
  readonly speed: number;
  readonly outerWallSpeed: number;
  readonly firstLayerSpeed: number;
  readonly travelSpeed: number;
  readonly liftSpeed: number;
  readonly acceleration: number;
  /** The sudden change of velocity that the firmware allows at a corner. */
  readonly jerk: number;
  readonly retraction: number;
  readonly retractionSpeed: number;
  /** The longest travel that needs no retraction. */
  readonly retractionTravel: number;
  readonly purge: boolean;
  readonly startCode: string;
  readonly endCode: string;
}

export interface Printer extends PrinterSettings {
  readonly kind: 'printer';
}

/** A Marlin machine of the common 220 mm kind, loaded with PLA. */
const GENERIC: PrinterSettings = {
  bedSize: [220, 220, 250],
  nozzle: 0.4,
  filament: 1.75,
  temperature: 210,
  bedTemperature: 60,
  fan: 100,
  flow: 100,
  speed: 50,
  outerWallSpeed: 50,
  firstLayerSpeed: 25,
  travelSpeed: 150,
  liftSpeed: 10,
  acceleration: 1500,
  jerk: 10,
  retraction: 0.8,
  retractionSpeed: 35,
  retractionTravel: 2,
  purge: true,
  startCode: [
    'M140 S{bedTemperature} ; start heating the bed',
    'M190 S{bedTemperature} ; wait for the bed',
    'M104 S{temperature} ; start heating the nozzle',
    'G28 ; home',
    'G1 Z5 F600 ; keep the hot nozzle off the bed',
    'M109 S{temperature} ; wait for the nozzle',
  ].join('\n'),
  endCode: 'M84 ; motors off',
};

export const PROFILES = { generic: GENERIC };

export type ProfileName = keyof typeof PROFILES;

/** A profile, with those of the `changes` that are set. */
export function createPrinter(
  profile: ProfileName,
  changes: Partial<PrinterSettings> = {},
): Printer {
  const set = Object.entries(changes).filter(([, value]) => value !== undefined);
  return { kind: 'printer', ...PROFILES[profile], ...Object.fromEntries(set) };
}

export function bedOf(printer: PrinterSettings): Bed {
  return { kind: 'bed', size: printer.bedSize };
}

export function speedOf(role: number, isFirstLayer: boolean, printer: PrinterSettings): number {
  const speed =
    role === Role.outerWall ? Math.min(printer.outerWallSpeed, printer.speed) : printer.speed;
  return isFirstLayer ? Math.min(speed, printer.firstLayerSpeed) : speed;
}

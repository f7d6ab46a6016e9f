import type { Triple } from '../../geometry/box';
import type { Bed } from '../bed';

export const FLAVORS = ['marlin', 'klipper', 'reprap'] as const;
export const ARC_MODES = ['off', 'exact', 'fit'] as const;
export const FIBER_AXES = ['none', 'U', 'V', 'W', 'A', 'B', 'C'] as const;

/** Lengths are in mm, speeds in mm/s and temperatures in °C. */
export interface MaterialSettings {
  readonly temperature: number;
  readonly bedTemperature: number;
  /** Percent, from the second layer on. */
  readonly fan: number;
  /** In mm³/s: the most that the hot end can melt. 0 for no limit. */
  readonly flowLimit: number;
  /** In seconds. A quicker layer is slowed, to let it cool. */
  readonly layerTime: number;
  /** In g/cm³, and for a kilogram. */
  readonly density: number;
  readonly price: number;
}

export interface MachineSettings {
  readonly flavor: (typeof FLAVORS)[number];
  /** G2 and G3: never, for true arcs only, or also where one fits a run of lines. */
  readonly arcs: (typeof ARC_MODES)[number];
  readonly bedSize: Triple;
  /** Where the front left corner of the bed is, in the machine's coordinates. */
  readonly origin: Triple;
  readonly nozzle: number;
  readonly filament: number;
  /** Percent of the computed extrusion. */
  readonly flow: number;
  /** What the first layer adds to the two temperatures. */
  readonly firstLayerHeat: number;
  readonly firstLayerBedHeat: number;
  readonly speed: number;
  readonly outerWallSpeed: number;
  readonly overhangSpeed: number;
  readonly bridgeSpeed: number;
  readonly firstLayerSpeed: number;
  /** No layer is slowed below this to cool. */
  readonly slowestSpeed: number;
  readonly travelSpeed: number;
  readonly liftSpeed: number;
  readonly acceleration: number;
  /** The sudden change of velocity that the firmware allows at a corner. */
  readonly jerk: number;
  readonly retraction: number;
  readonly retractionSpeed: number;
  /** The longest travel that needs no retraction. */
  readonly retractionTravel: number;
  /** How far the nozzle rises, and how far it goes back along its bead, when it retracts. */
  readonly hop: number;
  readonly wipe: number;
  readonly extruders: number;
  /** Of every extruder but the first. The first one's, if absent. */
  readonly secondTemperature?: number;
  /** The filament that an extruder pulls back while another prints. */
  readonly toolRetraction: number;
  readonly purge: boolean;
  readonly startCode: string;
  readonly toolChangeCode: string;
  readonly endCode: string;
  /** For continuous fiber: what cuts it, what readies it for the next path, and how far the cutter is from the nozzle's tip. */
  readonly cutCode: string;
  readonly restartCode: string;
  readonly cutLength: number;
  /** The letter of the motor that feeds it, and whether that takes each move's own length and not a position. */
  readonly fiberAxis: (typeof FIBER_AXES)[number];
  readonly fiberRelative: boolean;
  /** Further names that custom code may use, from an imported profile. */
  readonly variables?: Readonly<Record<string, string>>;
}

export interface PrinterSettings extends MachineSettings, MaterialSettings {}

export interface Printer extends PrinterSettings {
  readonly kind: 'printer';
}

/** A printer with those of the `changes` that are set. */
export function changePrinter(
  printer: PrinterSettings,
  changes: Partial<PrinterSettings>,
): Printer {
  const set = Object.entries(changes).filter(([, value]) => value !== undefined);
  return { ...printer, ...Object.fromEntries(set), kind: 'printer' };
}

export function bedOf(printer: PrinterSettings): Bed {
  return { kind: 'bed', size: printer.bedSize };
}

export function temperatureOf(
  printer: PrinterSettings,
  material: number,
  isFirstLayer: boolean,
): number {
  const temperature =
    material > 0 ? (printer.secondTemperature ?? printer.temperature) : printer.temperature;
  return temperature + (isFirstLayer ? printer.firstLayerHeat : 0);
}

export function bedTemperatureOf(printer: PrinterSettings, isFirstLayer: boolean): number {
  return printer.bedTemperature > 0 && isFirstLayer
    ? printer.bedTemperature + printer.firstLayerBedHeat
    : printer.bedTemperature;
}

/** In mm². */
export function filamentSection({ filament }: PrinterSettings): number {
  return (Math.PI * filament * filament) / 4;
}

/** In grams, of a length of filament. */
export function filamentMass(printer: PrinterSettings, length: number): number {
  return (length * filamentSection(printer) * printer.density) / 1000;
}

// The user's own code, with what it lacks for the machine to be in a known state.

import { range } from '../../base/arrays';
import { bedTemperatureOf, temperatureOf, type Printer } from '../../toolpath/printer/printer';
import { plainNumber } from '../text';
import { hasCommand } from './command';
import { firmwareOf, toolOf } from './firmware';
import { fillTemplate } from './template';
import { lookupOf } from './variables';

// In Marlin G90 makes the extruder absolute too, so M83 must come after it.
const MODES = ['G90 ; absolute positions', 'M83 ; relative extrusion'];

/** `materials` are those of the print, with the one that it begins with first. */
export function startLines(
  printer: Printer,
  custom: readonly string[],
  materials: readonly number[],
): string[] {
  const firmware = firmwareOf(printer);
  const awaitTool = (material: number) =>
    firmware.awaitNozzle(toolOf(printer, material), temperatureOf(printer, material, true));
  const awaitsNozzle = hasCommand(custom, 'M109') || hasCommand(custom, 'M116');
  // RepRapFirmware heats only a selected tool, and a tool changer must be homed before it takes one.
  const heatsLate = printer.flavor === 'reprap';
  const soleTool = heatsLate && !awaitsNozzle ? [0] : [];
  return [
    ...(hasCommand(custom, 'M190')
      ? []
      : [`M190 S${plainNumber(bedTemperatureOf(printer, true))} ; wait for the bed`]),
    ...(awaitsNozzle || heatsLate ? [] : awaitTool(0)),
    ...custom,
    ...(printer.extruders > 1 ? materials : soleTool).flatMap(awaitTool),
    'G21 ; millimeters',
    ...MODES,
    `${firmware.fan(0)} ; fan off`,
  ];
}

export function toolChangeLines(printer: Printer, from: number, to: number, z: number): string[] {
  const variables = {
    previous_extruder: from,
    next_extruder: to,
    current_extruder: to,
    layer_z: z,
    toolchange_z: z,
  };
  const custom = fillTemplate(
    printer.toolChangeCode,
    'tool change code',
    lookupOf(printer, variables),
  );
  return [
    ...custom,
    ...(hasCommand(custom, `T${to}`) ? [] : [`T${to}`]),
    ...(custom.length > 0 ? MODES : []),
  ];
}

/** The heaters go off after the user's end code too, whatever it has done. */
export function endLines(printer: Printer, custom: readonly string[]): string[] {
  const firmware = firmwareOf(printer);
  return [
    ...custom,
    ...range(printer.extruders).map(
      (tool) => `${firmware.setNozzle(toolOf(printer, tool), 0)} ; nozzle off`,
    ),
    'M140 S0 ; bed off',
    `${firmware.fan(0)} ; fan off`,
  ];
}

/** What changes once the first layer is down: the fan starts, and any extra heat ends. */
export function secondLayerLines(printer: Printer, materials: readonly number[]): string[] {
  const firmware = firmwareOf(printer);
  const cooled = printer.firstLayerHeat === 0 ? [] : materials;
  const bedChanges = bedTemperatureOf(printer, true) !== printer.bedTemperature;
  return [
    ...(printer.fan > 0 ? [firmware.fan(printer.fan)] : []),
    ...cooled.map((material) =>
      firmware.setNozzle(toolOf(printer, material), temperatureOf(printer, material, false)),
    ),
    ...(bedChanges ? [`M140 S${plainNumber(printer.bedTemperature)}`] : []),
  ];
}

export function fiberLines(
  printer: Printer,
  event: 'cut' | 'restart',
  pathLength: number,
): string[] {
  const variables = {
    cutLength: printer.cutLength,
    pathLength: Math.round(1000 * pathLength) / 1000,
  };
  const custom = fillTemplate(
    printer[`${event}Code`],
    `${event} code`,
    lookupOf(printer, variables),
  );
  return custom.length > 0 ? [...custom, ...MODES] : [];
}

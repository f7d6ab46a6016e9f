import { InputError } from '../../base/errors';
import { formatList, quote } from '../../base/wording';
import type { Printer } from '../../toolpath/printer';
import { plainNumber } from './buffer';
import { isMove, parseCommand } from './command';

const PLACEHOLDER = /\{[^{}]*\}|\[[a-z_]\w*\]/gi;

/** Puts the printer's values in place of names in braces, and refuses those that it does not know. */
export function fillPlaceholders(code: string, label: string, printer: Printer): string[] {
  const values = new Map([
    ['{temperature}', printer.temperature],
    ['{bedTemperature}', printer.bedTemperature],
    ['{bedWidth}', printer.bedSize[0]],
    ['{bedDepth}', printer.bedSize[1]],
  ]);

  const fill = (placeholder: string): string => {
    const value = values.get(placeholder);
    if (value !== undefined) return plainNumber(value);
    throw new InputError(
      `The printer's ${label} has the unknown placeholder ${quote(placeholder)}. ` +
        `Write its value out, or use ${formatList([...values.keys()], 'or')}.`,
    );
  };

  const lines = code.split(/\r\n|\r|\n/).filter((line) => line.trim() !== '');
  return lines.map((line) =>
    line.replace(/^[^;]*/, (command) => command.replace(PLACEHOLDER, fill)),
  );
}

function hasCommand(lines: readonly string[], command: string): boolean {
  const pattern = new RegExp(`^\\s*${command}(?![\\d.])`, 'i');
  return lines.some((line) => pattern.test(line));
}

/** Whether a line calls a macro, as in Klipper and RepRapFirmware, which may do anything. */
function callsMacro(lines: readonly string[]): boolean {
  return hasCommand(lines, 'M98') || hasCommand(lines, '[A-Z_]{2}');
}

/** The user's start code, with whatever it lacks for the machine to be hot and in a known state. */
export function startLines(printer: Printer): string[] {
  const custom = fillPlaceholders(printer.startCode, 'start code', printer);
  const waitForNozzle = `M109 S${plainNumber(printer.temperature)} ; wait for the nozzle`;
  const waitForBed = `M190 S${plainNumber(printer.bedTemperature)} ; wait for the bed`;
  return [
    ...(hasCommand(custom, 'M190') ? [] : [waitForBed]),
    ...(hasCommand(custom, 'M109') ? [] : [waitForNozzle]),
    ...custom,
    'G21 ; millimeters',
    // In Marlin G90 makes the extruder absolute too, so M83 must come after it.
    'G90 ; absolute positions',
    'M83 ; relative extrusion',
    'M107 ; fan off',
  ];
}

/** The heaters go off after the user's end code too, whatever it has done. */
export function endLines(printer: Printer): string[] {
  const custom = fillPlaceholders(printer.endCode, 'end code', printer);
  return [...custom, 'M104 S0 ; nozzle off', 'M140 S0 ; bed off', 'M107 ; fan off'];
}

/** Warnings about start code that would spoil the print, or that ignores the printer's settings. */
export function reviewStartCode(printer: Printer): string[] {
  const custom = fillPlaceholders(printer.startCode, 'start code', printer);
  const warnings: string[] = [];
  if (!hasCommand(custom, 'G28') && !callsMacro(custom)) {
    warnings.push("The printer's start code never homes the axes. Add G28 to it.");
  }

  const heaters = [
    { commands: /^\s*M10[49]\b[^;]*[SR]([\d.]+)/i, name: 'nozzle', wanted: printer.temperature },
    { commands: /^\s*M1[49]0\b[^;]*[SR]([\d.]+)/i, name: 'bed', wanted: printer.bedTemperature },
  ];
  for (const { commands, name, wanted } of heaters) {
    const last = custom.map((line) => commands.exec(line)?.[1]).findLast(Boolean);
    if (last === undefined || Number(last) === Number(plainNumber(wanted))) continue;
    warnings.push(
      `The printer's start code leaves the ${name} at ${last} °C, not at the ${wanted} °C that ` +
        'is set. Use {temperature} and {bedTemperature} in it.',
    );
  }
  return warnings;
}

/** Refuses end code that would drive the nozzle down into a print whose top is at `top`. */
export function checkEndCode(printer: Printer, top: number): void {
  let isRelative = false;
  for (const line of fillPlaceholders(printer.endCode, 'end code', printer)) {
    const { command, words } = parseCommand(line);
    if (command === 'G90' || command === 'G91') isRelative = command === 'G91';
    const z = words.get('Z');
    if (!isMove(command) || isRelative || z === undefined || z >= top) continue;
    throw new InputError(
      `The printer's end code moves down to Z ${z}, into the print, which is ${plainNumber(top)} mm tall. ` +
        'Take that move out, or make it relative with G91.',
    );
  }
}

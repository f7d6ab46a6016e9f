// What is wrong with the user's own start and end code, once its placeholders are filled in.

import { InputError } from '../../base/errors';
import { length3 } from '../../base/math';
import { formatNumber, quote } from '../../base/wording';
import { largestSection } from '../../toolpath/printer/printability';
import {
  bedTemperatureOf,
  filamentSection,
  temperatureOf,
  type Printer,
} from '../../toolpath/printer/printer';
import { plainNumber } from '../text';
import { hasCommand, isMove, parseCommand } from './command';
import { Interpreter } from './interpreter';

/** Whether a line calls a macro, as in Klipper and RepRapFirmware, which may do anything. */
function callsMacro(lines: readonly string[]): boolean {
  return hasCommand(lines, 'M98') || hasCommand(lines, '[A-Z_]{2}');
}

function reviewHeat(lines: readonly string[], printer: Printer): string[] {
  const settings = lines
    .map(parseCommand)
    .filter(({ words }) => !words.get('T') && !words.get('P'));
  const heaters = [
    { commands: ['M104', 'M109', 'G10'], name: 'nozzle', wanted: temperatureOf(printer, 0, true) },
    { commands: ['M140', 'M190'], name: 'bed', wanted: bedTemperatureOf(printer, true) },
  ];
  return heaters.flatMap(({ commands, name, wanted }) => {
    const last = settings
      .map(({ command, words }) =>
        commands.includes(command) ? (words.get('S') ?? words.get('R')) : undefined,
      )
      .findLast((temperature) => temperature !== undefined);
    // A zero is how profiles that heat in a macro keep a slicer from adding a wait of its own.
    if (
      last === undefined ||
      last === Number(plainNumber(wanted)) ||
      (last === 0 && callsMacro(lines))
    )
      return [];
    return (
      `The printer's start code leaves the ${name} at ${last} °C, not at the ${wanted} °C that ` +
      'is set. Use {first_layer_temperature} and {first_layer_bed_temperature} in it.'
    );
  });
}

/** Klipper halts at a move that extrudes too much for its length, as a purge line from another firmware may. */
function reviewPurge(lines: readonly string[], printer: Printer): string[] {
  const warnings: string[] = [];
  let line = '';
  const interpreter = new Interpreter(({ from, to, fed }) => {
    const section =
      (fed * filamentSection(printer)) / length3(to[0] - from[0], to[1] - from[1], to[2] - from[2]);
    if (section === Infinity || !(section > largestSection(printer))) return;
    warnings.push(
      `The start code's ${quote(line.trim())} extrudes a section of ${formatNumber(section)} mm², and by default ` +
        `Klipper halts above ${formatNumber(largestSection(printer))}. Extrude less there.`,
    );
  });
  for (line of lines) interpreter.run(parseCommand(line));
  return warnings.slice(0, 1);
}

/** Warnings about start code that would spoil the print, or that ignores the printer's settings. */
export function reviewStartCode(lines: readonly string[], printer: Printer): string[] {
  const homes = hasCommand(lines, 'G28') || callsMacro(lines);
  return [
    ...(homes ? [] : ["The printer's start code never homes the axes. Add G28 to it."]),
    ...reviewHeat(lines, printer),
    ...(printer.flavor === 'klipper' ? reviewPurge(lines, printer) : []),
  ];
}

/** Refuses end code that would drive the nozzle down into a print whose top is at `top`. */
export function checkEndCode(lines: readonly string[], top: number): void {
  let isRelative = false;
  for (const line of lines) {
    const { command, words } = parseCommand(line);
    if (command === 'G90' || command === 'G91') isRelative = command === 'G91';
    const z = words.get('Z');
    if (!isMove(command) || isRelative || z === undefined || z >= top - 1e-3) continue;
    throw new InputError(
      `The printer's end code moves down to Z ${z}, into the print, which is ${plainNumber(top)} mm tall. ` +
        'Take that move out, or make it relative with G91.',
    );
  }
}

// The start and end code of a file that another slicer wrote.

import { InputError } from '../../base/errors';
import { isMove, parseCommand } from './command';

export interface ExampleCode {
  readonly startCode: string;
  readonly endCode: string;
  /** The last temperatures that the start code sets, or 0. */
  readonly temperature: number;
  readonly bedTemperature: number;
  /** Lines that made sense only for the example's own part. */
  readonly dropped: readonly string[];
}

/** How PrusaSlicer and its kin, Cura, Bambu Studio, Simplify3D and Slic3r open a layer. */
const LAYER_COMMENT =
  /^;\s*(LAYER_CHANGE|LAYER:-?\d|CHANGE_LAYER|layer \d+,)|;\s*move to next layer/i;
/** The example's progress, objects and print area, which would all be wrong for another part. */
const ABOUT_THE_PART = /^(M73|M486|M555|EXCLUDE_OBJECT_\w+|SET_PRINT_STATS_INFO)$/;

function extrudesBead(line: string): boolean {
  if (!/e/i.test(line)) return false;
  const { command, words } = parseCommand(line);
  return isMove(command) && (words.has('X') || words.has('Y')) && (words.get('E') ?? 0) > 0;
}

function findMarker(lines: readonly string[], word: string): number {
  const pattern = new RegExp(`^\\s*;?\\s*${word}\\s*$`, 'i');
  return lines.findIndex((line) => pattern.test(line));
}

/** Where the print begins and where it has ended. Markers decide if they are there. */
function findPrint(lines: readonly string[]): { start: number; end: number } {
  const [startMarker, endMarker] = [findMarker(lines, 'START'), findMarker(lines, 'END')];
  if (startMarker >= 0 && endMarker > startMarker)
    return { start: startMarker, end: endMarker + 1 };

  const advice = 'Put a line with START before its first layer, and one with END after its last.';
  const firstLayer = lines.findIndex((line) => LAYER_COMMENT.test(line));
  const lastBead = lines.findLastIndex(extrudesBead);
  if (startMarker >= 0 || endMarker >= 0)
    throw new InputError(`The example has only one marker, or END before START. ${advice}`);
  if (firstLayer < 0 || lastBead < firstLayer)
    throw new InputError(`The example's layers cannot be found. ${advice}`);
  return { start: firstLayer, end: lastBead + 1 };
}

/** Tells, line by line, whether positions and extrusion are relative there. */
class Modes {
  movesRelative = false;
  extrudesRelative = false;

  follow(command: string): void {
    if (command === 'G90' || command === 'G91') this.movesRelative = command === 'G91';
    if (command === 'M82' || command === 'M83') this.extrudesRelative = command === 'M83';
  }
}

/** Keeps what suits any part. An absolute height or filament position is that of the example's. */
function cleanEnd(lines: readonly string[], modes: Modes, dropped: string[]): string[] {
  // The slicer's own last wipe and retraction come first; we retract and lift ourselves.
  const first = lines.findIndex((line) => !isMove(parseCommand(line).command));
  return lines.slice(first < 0 ? lines.length : first).filter((line) => {
    const { command, words } = parseCommand(line);
    modes.follow(command);
    if (!isMove(command) || modes.movesRelative) return true;
    const fits = !words.has('Z') && (modes.extrudesRelative || !words.has('E'));
    if (!fits) dropped.push(line);
    return fits;
  });
}

/** Drops the retraction that slicers put last: they undo it in their first layer, and we would not. */
function cleanStart(lines: readonly string[]): string[] {
  const commands = lines.map(parseCommand);
  const last = commands.findLastIndex(({ command, words }) => isMove(command) && words.has('E'));
  const isBare = last >= 0 && !['X', 'Y', 'Z'].some((axis) => commands[last].words.has(axis));
  return isBare && (commands[last].words.get('E') ?? 0) < 0 ? lines.toSpliced(last, 1) : [...lines];
}

function lastTemperature(lines: readonly string[], commands: readonly string[]): number {
  const setting = lines.map(parseCommand).findLast(({ command }) => commands.includes(command));
  return setting?.words.get('S') ?? setting?.words.get('R') ?? 0;
}

export function readExampleCode(text: string): ExampleCode {
  if (text.startsWith('GCDE'))
    throw new InputError('The example is binary G-code. Export it as text.');
  const lines = text.split('\n');
  const { start, end } = findPrint(lines);
  const commandsIn = (part: readonly string[]) =>
    part
      .map((line) => line.trim())
      .filter((line) => {
        const { command } = parseCommand(line);
        return command !== '' && !ABOUT_THE_PART.test(command);
      });

  const modes = new Modes();
  for (const line of lines.slice(0, end))
    if (/^\s*(G9[01]|M8[23])/i.test(line)) modes.follow(parseCommand(line).command);
  const dropped: string[] = [];
  const header = cleanStart(commandsIn(lines.slice(0, start)));
  const footer = cleanEnd(commandsIn(lines.slice(end)), modes, dropped);
  return {
    startCode: header.join('\n'),
    endCode: footer.join('\n'),
    temperature: lastTemperature(header, ['M104', 'M109']),
    bedTemperature: lastTemperature(header, ['M140', 'M190']),
    dropped,
  };
}

// G-code from any slicer, as a toolpath with its measures.

import { InputError } from '../../base/errors';
import type { Table } from '../../base/table';
import { parseDecimal } from '../../base/wording';
import type { Toolpath } from '../../toolpath/moves';
import { changePrinter, filamentSection, type Printer } from '../../toolpath/printer/printer';
import { Role } from '../../toolpath/roles';
import { readingFile, type FileData } from '../file';
import { decodeText } from '../text';
import { parseCommand } from './command';
import { Interpreter } from './interpreter';
import { LayerCollector, type BeadState } from './layer-collector';
import { Meter, type Measures } from './meter';
import { CommandTally } from './tally';

export interface ReadPrint extends Measures {
  readonly toolpath: Toolpath;
  /** The given printer, with the filament that the file names. */
  readonly printer: Printer;
  readonly commands: Table;
}

/** How PrusaSlicer, Cura, Orca, Bambu Studio and Simplify3D name what follows. The first match counts. */
const FEATURE_COMMENT = /^;\s*(?:TYPE:|FEATURE:|feature )\s*(.*)/;
const ROLE_NAMES: readonly [RegExp, Role][] = [
  [/custom|wipe|prime/i, Role.purge],
  [/support.*(interface|roof)|dense support/i, Role.supportInterface],
  [/support/i, Role.support],
  [/skirt/i, Role.skirt],
  [/brim|raft/i, Role.brim],
  [/overhang/i, Role.outerOverhang],
  [/bridge/i, Role.bridge],
  [/gap|thin|single/i, Role.thinWall],
  [/external|outer/i, Role.outerWall],
  [/perimeter|wall/i, Role.innerWall],
  [/solid|skin|surface|ironing/i, Role.solidFill],
];
const MOST_MATERIALS = 255;
/** In mm. Nothing prints farther out, and a garbled number may. */
const FARTHEST = 1e5;

function readComment(line: string, state: BeadState): void {
  const [, feature] = FEATURE_COMMENT.exec(line) ?? [];
  if (feature !== undefined)
    state.role = ROLE_NAMES.find(([pattern]) => pattern.test(feature))?.[1] ?? Role.infill;
  if (line.startsWith(';LAYER_CHANGE') && state.role === Role.purge) state.role = Role.infill;
  const height = line.startsWith(';HEIGHT:') ? parseDecimal(line.slice(8)) : undefined;
  if (height !== undefined && height >= 1e-4 && height <= 1e3) state.height = height;
}

function statedFilament(text: string): number | undefined {
  const [, stated] = /^; ?filament_diameter ?[=:] ?([\d.]+)/m.exec(text) ?? [];
  return parseDecimal(stated ?? '') || undefined;
}

function readText(text: string, given: Printer): ReadPrint {
  if (text.startsWith('GCDE')) throw new InputError('it is binary G-code. Export it as text.');
  const printer = changePrinter(given, { filament: statedFilament(text) });
  // Cura marks no start code, but it is all that comes before its first layer.
  const state: BeadState = {
    role: text.includes('\n;LAYER:0') ? Role.purge : Role.infill,
    material: 0,
  };
  const collector = new LayerCollector(filamentSection(printer));
  const meter = new Meter(printer);
  const tally = new CommandTally();
  let lineNumber = 0;
  const interpreter = new Interpreter((motion) => {
    if (
      !motion.to.every((part) => Math.abs(part) < FARTHEST) ||
      !(Math.abs(motion.fed) < FARTHEST)
    ) {
      throw new InputError(`line ${lineNumber} goes beyond any printer. It may be damaged.`);
    }
    meter.follow(motion, state.role !== Role.purge);
    collector.add(motion, state);
    if (state.role !== Role.purge) tally.follow(motion);
  });

  for (const line of text.split('\n')) {
    lineNumber++;
    const trimmed = line.trim();
    if (trimmed.startsWith(';')) readComment(trimmed, state);
    const command = parseCommand(trimmed);
    if (command.command === 'M200' && command.words.get('D'))
      throw new InputError(
        'its extrusion is in mm³ (M200), which is not read. Slice it with lengths.',
      );
    if (/^T\d+$/.test(command.command) && Number(command.command.slice(1)) < MOST_MATERIALS)
      state.material = Number(command.command.slice(1));
    meter.run(command);
    interpreter.run(command);
    tally.endCommand();
  }

  const layers = collector.finish();
  if (layers.length === 0)
    throw new InputError('it has no moves that extrude. Is it G-code for a filament printer?');
  return {
    ...meter.finish(),
    toolpath: { kind: 'toolpath', layers },
    printer,
    commands: tally.finish(),
  };
}

export function readGcode(file: FileData, printer: Printer): ReadPrint {
  return readingFile(file, () => readText(decodeText(file.bytes), printer));
}

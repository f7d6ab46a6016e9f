import { writeLayer } from '../../src/formats/gcode/layer';
import { assembleProgram, planProgram } from '../../src/formats/gcode/program';
import { MovesBuilder, type Bead, type Toolpath } from '../../src/toolpath/moves';
import type { PrinterSettings } from '../../src/toolpath/printer/printer';
import { createPrinter, type MachineName } from '../../src/toolpath/printer/profiles';
import { Role } from '../../src/toolpath/roles';
import { textOf } from './gcode';
import { rectangle } from './plane';

export const WALL = { role: Role.outerWall, width: 0.5 };

/** Layers of 0.2 mm, each with what `draw` adds at its height. */
export function drawn(
  heights: number[],
  draw: (builder: MovesBuilder, z: number) => void,
): Toolpath {
  const layers = heights.map((z) => {
    const builder = new MovesBuilder();
    draw(builder, z);
    return { z, height: 0.2, moves: builder.finish() };
  });
  return { kind: 'toolpath', layers };
}

export function squares(
  corner = 100,
  side = 20,
  heights = [0.2, 0.4],
  bead: Bead = WALL,
): Toolpath {
  return drawn(heights, (builder, z) =>
    builder.addLoops(rectangle(corner, corner, side, side), z, bead),
  );
}

export function write(
  toolpath: Toolpath,
  changes: Partial<PrinterSettings> = {},
  machine: MachineName = 'generic',
  note = '',
) {
  const printer = createPrinter(machine, changes);
  const plan = planProgram(toolpath, printer);
  const program = assembleProgram(
    plan,
    plan.jobs.map((job) => writeLayer(job, printer)),
    printer,
    note,
  );
  const text = textOf(program.bytes);
  const commands = text
    .split('\n')
    .map((line) => line.split(';')[0].trim())
    .filter(Boolean);
  return { ...program, text, commands, warnings: plan.warnings };
}

// Inputs that several nodes have, and that must mean the same on each.

import { InputError } from '../src/base/errors';
import { quote } from '../src/base/wording';
import { isPlainFileName } from '../src/formats/file';
import { port } from '../src/graph/authoring';
import { neighborTable, wallCurves, type Cells } from '../src/interior/voronoi/cells';

export const interfaceName = port.text({
  default: '',
  fixed: true,
  advanced: true,
  help: "What the command line and the controls call it. If empty, the node's id.",
});

export const lineWidth = port.number({
  unit: 'mm',
  default: 0.45,
  min: 0.05,
  max: 50,
  slider: [0.3, 1],
  help: 'The distance between beads that lie side by side.',
});

export const resolution = port.number({
  unit: 'mm',
  default: 0.0125,
  min: 0,
  max: 1,
  advanced: true,
  help: 'How far an outline may stray from the mesh, to save points.',
});

export const segments = port.integer({
  default: 64,
  min: 3,
  max: 2048,
  slider: [8, 128],
  advanced: true,
  help: 'How many sides stand for a circle.',
});

/** A dimension of a solid. */
export function length(initial: number, help: string) {
  return port.number({ unit: 'mm', default: initial, min: 0.001, slider: [1, 100], help });
}

export function fileName(initial: string) {
  return port.text({
    default: initial,
    advanced: true,
    help: 'The name of the file, with no folder.',
  });
}

/** A graph may name its files, but never choose where they go. */
export function checkFileName(name: string, extension: string): string {
  if (isPlainFileName(name))
    return name.toLowerCase().endsWith(extension) ? name : name + extension;
  throw new InputError(
    `Name is ${quote(name)}, which is not a plain file name. Leave out folders, and \\ / : * ? " < > |.`,
  );
}

export const overhang = port.number({
  unit: '°',
  default: 45,
  min: 0,
  max: 89,
  slider: [20, 70],
  advanced: true,
  help: 'How far from vertical a wall may lean and still print with no support.',
});

/** What every node that divides a part into cells gives. */
export const cellOutputs = {
  cells: port.cells({ help: 'The cells, layer by layer.' }),
  count: port.integer({ help: 'How many cells have a part in any layer.' }),
  density: port.table({ help: 'The living cells, and the area for each, by height.' }),
};

export const derivedCellOutputs = {
  walls: {
    port: port.curves({ advanced: true, help: 'Each shared wall once, in every layer.' }),
    from: 'cells',
    derive: ({ layers }: Cells) => wallCurves(layers),
  },
  neighbors: {
    port: port.table({ advanced: true, help: 'The two cells of each wall, in every layer.' }),
    from: 'cells',
    derive: neighborTable,
  },
};

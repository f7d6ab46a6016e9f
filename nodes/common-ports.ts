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

export const layerHeight = port.number({
  unit: 'mm',
  default: 0.2,
  min: 0.01,
  max: 100,
  slider: [0.08, 0.32],
  help: 'The thickness of each layer.',
});

export const center = port.vector({ unit: 'mm', default: [0, 0, 0], help: 'Where its middle is.' });

/** How many items a node makes. */
export function count(initial: number, help: string) {
  return port.integer({ default: initial, min: 1, max: 100_000, slider: [1, 50], help });
}

/** What the nodes that turn an implicit shape into geometry take. */
export const implicitInputs = {
  field: port.field({ help: 'The solid is where it is negative.' }),
  bounds: port.mesh({
    optional: true,
    advanced: true,
    help: "Its box cuts the solid off. If not wired, the field's own.",
  }),
  step: port.number({
    unit: 'mm',
    default: 0.4,
    min: 0.01,
    slider: [0.1, 2],
    help: 'Between samples. Thinner features are lost.',
  }),
};

/** A formula can leave the numbers, as 1 / 0 does. */
export function finite(value: number): number {
  if (Number.isFinite(value)) return value;
  throw new InputError(
    `The result is ${Number.isNaN(value) ? 'not a number' : 'infinite'}. Look for a division by 0, or a root or logarithm out of range.`,
  );
}

export const title = port.text({
  default: '',
  advanced: true,
  help: "What other programs call it. If empty, the file's name.",
});

export const cornerAngle = port.number({
  unit: '°',
  default: 45,
  min: 0,
  max: 180,
  slider: [10, 120],
  help: 'A sharper change of heading is a corner.',
});

const shareOfHeight = { min: 0, max: 1, slider: [0, 1], advanced: true } as const;

export const heightWindow = {
  from: port.number({
    ...shareOfHeight,
    default: 0,
    help: 'The share of the height at which it begins.',
  }),
  to: port.number({
    ...shareOfHeight,
    default: 1,
    help: 'The share of the height at which it ends.',
  }),
};

export const cusp = port.number({
  label: 'Adaptive Cusp',
  unit: 'mm',
  default: 0,
  min: 0,
  slider: [0, 0.2],
  advanced: true,
  help: 'Thins layers until their stairs stand out no more than this. 0 keeps them all alike.',
});

export const randomSeed = port.integer({
  default: 1,
  advanced: true,
  slider: [1, 100],
  help: 'The same seed gives the same result.',
});

// What the nodes for fibers have in common.

import { InputError } from '../src/base/errors';
import type { DirectionField } from '../src/geometry/field/direction-field';
import type { Layers } from '../src/geometry/layers/layers';
import { defineTask, port, type NodeContext } from '../src/graph/authoring';
import { planFibers, type FiberSettings } from '../src/toolpath/fibers/fiber-layer';
import { planStack } from '../src/toolpath/fibers/fiber-stack';
import { rulesOf, type TowRules } from '../src/toolpath/fibers/loom';
import { STRAND_PATTERNS } from '../src/toolpath/fibers/strands';
import { SEEDINGS } from '../src/toolpath/fibers/streamlines';
import { Role } from '../src/toolpath/roles';
import { lineWidth } from './common-ports';

const fiberTask = defineTask('fibers.layer', planFibers);

export const direction = port.direction({
  help: 'From Slice Design, Principal Stress or Direction by Angle.',
});
export const fiberDesign = port.design({
  help: 'The same with its directions, for responses. No map may follow.',
});
export const rasterAngle = port.number({
  unit: '°',
  default: 0,
  slider: [-90, 90],
  help: "Of the core's beads, from X.",
});
export const wallWidth = port.number({
  unit: 'mm',
  default: 2,
  min: 0.05,
  max: 1000,
  slider: [0.8, 8],
  help: 'The width of the wall.',
});

export const infillInputs = {
  pattern: port.choice({
    options: STRAND_PATTERNS,
    default: 'lines',
    help: 'Straight rows, or waves whose crests touch.',
  }),
  fill: port.number({
    default: 1,
    min: 0.1,
    max: 1,
    slider: [0.2, 1],
    help: 'The share of the core that its beads would cover, but for their overlap.',
  }),
};

export const ruleInputs = {
  shortest: port.number({
    unit: 'mm',
    default: 3,
    min: 0,
    slider: [0, 60],
    help: "Shorter paths are left out. For continuous fiber, at least the printer's Cut Length.",
  }),
  bendRadius: port.number({
    unit: 'mm',
    default: 1,
    min: 0,
    slider: [0, 10],
    help: 'A path ends where it would bend more tightly.',
  }),
};

export const seedingInputs = {
  seeding: port.choice({
    options: SEEDINGS,
    default: 'sideways',
    help: 'Where the next path begins: beside the others, which packs best; column by column; where Priority is highest; or farthest from all.',
  }),
  priority: port.field({ optional: true, advanced: true, help: 'Such as a failure index.' }),
};

export function pathInputs(closest: number) {
  return {
    layers: port.layers({ help: 'The areas to fill. The beads stay inside them.' }),
    direction,
    lineWidth,
    spacing: port.number({
      unit: 'mm',
      optional: true,
      min: 0.05,
      max: 1000,
      help: 'Between paths. If empty, Line Width, which fills solid.',
    }),
    ...ruleInputs,
    closest: port.number({
      default: closest,
      min: 0.4,
      max: 1,
      advanced: true,
      help: 'A path ends where it comes nearer to another than this share of the spacing.',
    }),
    turn: port.number({
      unit: '°',
      default: 0,
      advanced: true,
      help: 'What each layer adds to the directions. 90 lays every other one across.',
    }),
    fiber: port.boolean({
      label: 'Continuous Fiber',
      default: false,
      advanced: true,
      help: 'Each path carries a fiber, which the printer feeds and cuts.',
    }),
    extruder: port.integer({
      default: 1,
      min: 1,
      max: 8,
      advanced: true,
      help: 'Which one lays them.',
    }),
  };
}

export const pathOutputs = {
  paths: port.paths({ help: 'The center lines.' }),
  coverage: port.number({ unit: '%', help: 'Of the area, by the beads.' }),
  count: port.integer({ advanced: true, help: 'How many paths all layers have.' }),
  meanLength: port.number({ unit: 'mm', advanced: true, help: 'Of a path.' }),
  deviation: port.number({
    unit: '°',
    advanced: true,
    help: 'The mean angle between the paths and the directions, within the layers.',
  }),
  groups: port.integer({
    advanced: true,
    help: 'The most groups of paths in one layer that do not touch each other.',
  }),
};

interface PathInputs extends Pick<TowRules, 'shortest' | 'bendRadius'> {
  readonly layers: Layers;
  readonly direction: DirectionField;
  readonly lineWidth: number;
  readonly spacing?: number;
  readonly closest: number;
  readonly turn: number;
  readonly fiber: boolean;
  readonly extruder: number;
}

export async function layPaths(
  inputs: PathInputs,
  method: FiberSettings['method'],
  { map, warn }: NodeContext,
) {
  const { lineWidth: width, spacing = width, fiber } = inputs;
  if (spacing < width)
    throw new InputError(
      'Spacing is less than Line Width, so the beads would pile up. Raise it, or leave it empty.',
    );
  const settings = {
    direction: inputs.direction,
    turn: inputs.turn,
    rules: rulesOf(spacing, inputs.closest, inputs),
    bead: {
      role: fiber ? Role.fiber : spacing > width ? Role.infill : Role.solidFill,
      width,
      material: inputs.extruder - 1,
    },
    method,
  };
  const { warning, ...results } = await planStack(inputs.layers, settings, (layers) =>
    map(fiberTask, layers, settings),
  );
  warn(warning);
  return results;
}

// What the hollowing nodes have in common.

import { InputError } from '../src/base/errors';
import { meshVolume, type Mesh } from '../src/geometry/mesh/mesh';
import { defineTask, port } from '../src/graph/authoring';
import { roomAt, THINNEST_WALL } from '../src/interior/hollow/room';
import { overhang } from './common-ports';

export const roomTask = defineTask('hollow.room', roomAt);

const thickness = { unit: 'mm', default: 1, min: THINNEST_WALL, slider: [0.6, 5] } as const;
const share = { min: 0, max: 1, slider: [0, 1] } as const;

export const wall = port.field({
  ...thickness,
  help: 'The least material under the skin. A number, or a field.',
});
export const innerWall = port.number({
  ...thickness,
  advanced: true,
  help: 'The least material between two hollows.',
});
export const solid = port.mesh({ help: 'A closed mesh, standing as it is to be printed.' });
export const saved = port.number({
  help: 'The share of the volume that is taken out, from 0 to 1.',
});

export const TOO_THIN =
  'The part is too thin to hollow, and is left whole. Lower Wall, or scale the part up.';

export function volumeOf(mesh: Mesh): number {
  const volume = meshVolume(mesh);
  if (volume > 0) return volume;
  throw new InputError('The mesh encloses no volume.');
}

export const packInputs = {
  density: port.number({
    ...share,
    default: 0.8,
    help: 'Packing stops when this share of the material is left.',
  }),
  wall,
  bridge: port.number({
    unit: 'mm',
    default: 5,
    min: 0.1,
    slider: [2, 15],
    help: 'The widest flat top that the printer can span.',
  }),
  overhang: { ...overhang, default: 60, advanced: false },
  innerWall,
  shrink: port.number({
    ...share,
    min: 0.1,
    slider: [0.5, 1],
    default: 0.9,
    advanced: true,
    help: 'The share of the clearance at its center that a hollow takes.',
  }),
  eccentricity: port.number({
    ...share,
    max: 0.99,
    slider: [0, 0.99],
    default: 0,
    advanced: true,
    help: 'Makes hollows slimmer than printing needs. At 0 they are as wide as can be.',
  }),
  smallest: port.number({
    unit: 'mm',
    default: 1.5,
    min: 0.25,
    slider: [0.5, 5],
    advanced: true,
    help: 'The least radius of a hollow, but for the one that lands on Density.',
  }),
  count: port.integer({
    default: 2000,
    min: 1,
    max: 10_000,
    slider: [1, 2000],
    advanced: true,
    help: 'Packing also stops at this many hollows.',
  }),
};

export const spheroids = port.table({ help: 'From Pack Spheroids.' });

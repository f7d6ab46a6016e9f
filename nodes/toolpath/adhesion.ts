import { isOnBed } from '../../src/geometry/layers/layers';
import { defineNode, port } from '../../src/graph/authoring';
import { pathsAt } from '../../src/toolpath/moves';
import { planAdhesion } from '../../src/toolpath/support/adhesion';
import { lineWidth } from '../common-ports';

export default defineNode({
  id: 'toolpath.adhesion',
  title: 'Skirt and Brim',
  help: 'Adds loops on the first layer: a brim that holds the part down, and a skirt that primes the nozzle.',
  keywords: ['adhesion', 'warping', 'first layer'],
  light: true,
  inputs: {
    outline: port.layers({ help: "The part's sections." }),
    supports: port.layers({ optional: true, help: 'Area from Supports, to go around that too.' }),
    brim: port.number({
      unit: 'mm',
      default: 4,
      min: 0,
      max: 50,
      slider: [0, 10],
      help: 'Its width; 0 for none.',
    }),
    skirt: port.integer({
      default: 0,
      min: 0,
      max: 50,
      slider: [0, 5],
      help: 'How many loops it has.',
    }),
    distance: port.number({
      unit: 'mm',
      default: 3,
      min: 0,
      max: 100,
      slider: [1, 10],
      advanced: true,
      help: 'From the part or its brim to the skirt.',
    }),
    lineWidth,
  },
  outputs: { paths: port.paths({ help: 'To merge with those of the part.' }) },
  run({ outline, supports, ...settings }) {
    const onBed = [outline, supports].flatMap((stack) => stack?.layers.filter(isOnBed) ?? []);
    const footprints = onBed.map(({ region }) => region);
    const levels = onBed.slice(0, 1);
    return {
      paths: pathsAt(
        levels,
        levels.map(({ z }) => planAdhesion(footprints, z, settings)),
      ),
    };
  },
});

import { InputError } from '../../src/base/errors';
import { joinMeshes, type Mesh } from '../../src/geometry/mesh/mesh';
import { createVector, defineNode, defineTask, port } from '../../src/graph/authoring';
import { describeBalance } from '../../src/interior/hollow/balance';
import { planVoids } from '../../src/interior/hollow/plan-void';
import { hollowInRounds, type Hollowing } from '../../src/interior/hollow/rounds';
import { standAlong } from '../../src/interior/hollow/stand-along';
import { cusp, overhang } from '../common-ports';
import { innerWall, roomTask, saved, solid, TOO_THIN, volumeOf, wall } from '../hollow-ports';

const planTask = defineTask('hollow.plan', planVoids);

export default defineNode({
  id: 'hollow.free-form',
  title: 'Support-Free Hollow',
  help: 'Takes large voids out of a solid, with roofs that print on nothing. The skin stays as it is.',
  keywords: ['lightweight', 'void', 'cavity', 'balance', 'make it stand', 'statue'],
  inputs: {
    mesh: solid,
    wall,
    overhang: { ...overhang, min: 10, max: 80, advanced: false },
    objective: port.choice({
      options: ['light', 'stand'],
      default: 'light',
      help: 'To take out the most, or what brings the center of mass over the foot.',
    }),
    innerWall: { ...innerWall, default: 0.8 },
    margin: port.number({
      default: 0.5,
      min: 0,
      max: 0.95,
      slider: [0, 0.95],
      advanced: true,
      help: "How far inside the foot the center should be, as a share of the foot's radius.",
    }),
    directions: port.vector({
      list: true,
      default: [0, 0, 1],
      advanced: true,
      help: 'Each is tried as the way up. The part comes out turned to the one that saves most.',
    }),
    rounds: port.integer({
      default: 20,
      min: 1,
      max: 100,
      slider: [1, 20],
      advanced: true,
      help: 'The most times that what is left is hollowed again.',
    }),
    smallest: port.number({
      unit: 'mm³',
      default: 4,
      min: 0.1,
      slider: [1, 100],
      advanced: true,
      help: 'Smaller voids are not made.',
    }),
    step: port.number({
      unit: 'mm',
      default: 0.2,
      min: 0.05,
      max: 5,
      slider: [0.15, 1],
      advanced: true,
      help: 'Between the planes on which voids are shaped. Make it the layer height, for roofs that keep to Overhang exactly.',
    }),
    cusp: {
      ...cusp,
      help: 'Above 0, planes come down to a quarter of Step apart where the skin is shallow, as layers do in Slice.',
    },
  },
  outputs: {
    mesh: port.mesh({ help: 'The part, with its voids as further shells.' }),
    saved,
    history: port.table({ advanced: true, help: 'What is saved after each round.' }),
    voids: port.integer({ advanced: true, help: 'How many there are.' }),
    limit: port.number({
      advanced: true,
      help: 'The share that plain hollowing saves, with the same wall.',
    }),
    direction: port.vector({ advanced: true, help: 'The one of Directions that is now up.' }),
  },
  async run({ mesh, directions, ...settings }, { map, progress, warn }) {
    volumeOf(mesh);
    if (directions.length === 0) throw new InputError('Directions is empty. Give it at least one.');
    const trials: (Hollowing & { part: Mesh })[] = [];
    for (const { xyz } of directions) {
      const part = standAlong(mesh, xyz);
      const hollowing = await hollowInRounds(part, settings, {
        rooms: (heights, lattice) => map(roomTask, heights, lattice),
        plans: (items, shared) => map(planTask, items, shared),
        onRound: (voids, share) =>
          progress((trials.length + share) / directions.length, {
            mesh: joinMeshes([part, ...voids]),
          }),
      });
      trials.push({ ...hollowing, part });
    }

    const best = trials.reduce((most, trial) => (trial.saved > most.saved ? trial : most));
    const hollow = joinMeshes([best.part, ...best.voids]);
    if (settings.objective === 'stand') warn(describeBalance(hollow));
    else if (best.voids.length === 0) warn(TOO_THIN);
    return {
      mesh: hollow,
      saved: best.saved,
      history: best.history,
      voids: best.voids.length,
      limit: best.room,
      direction: createVector(directions[trials.indexOf(best)].xyz),
    };
  },
});

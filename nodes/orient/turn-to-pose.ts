import { InputError } from '../../src/base/errors';
import { poseOfBuild } from '../../src/geometry/landscape';
import { meshBox } from '../../src/geometry/mesh/mesh';
import { rotation, transformMesh, translation } from '../../src/geometry/transform';
import { defineNode, port } from '../../src/graph/authoring';
import { createVector } from '../../src/graph/values';

export default defineNode({
  id: 'orient.turn',
  title: 'Turn to Pose',
  help: 'Turns a part to the best pose of a landscape, or to a direction, and stands it on Z 0. A click on the heat map in the view picks another pose.',
  keywords: ['place on plate', 'orient', 'rotate', 'heat map'],
  brief: true,
  inputs: {
    mesh: port.mesh({ help: 'As it was when the landscape was made.' }),
    landscape: port.landscape({
      optional: true,
      help: 'From Orientation Sweep or Best Orientation.',
    }),
    direction: port.vector({
      optional: true,
      advanced: true,
      help: "What is to point up, in place of the landscape's best.",
    }),
    pose: port.vector({
      optional: true,
      unit: '°',
      advanced: true,
      help: 'A turn about X, Y and Z, in place of both. The heat map sets it.',
    }),
  },
  outputs: {
    mesh: port.mesh({ help: 'Turned.' }),
    pose: port.vector({ unit: '°', advanced: true, help: 'The turn.' }),
  },
  run({ mesh, landscape, direction, pose }) {
    const chosen = pose?.xyz ?? (direction ? poseOfBuild(direction.xyz) : landscape?.best);
    if (!chosen)
      throw new InputError('There is no pose to turn to. Wire a Landscape, or give a Direction.');
    const turned = transformMesh(mesh, rotation(chosen));
    return {
      mesh: transformMesh(turned, translation([0, 0, -meshBox(turned).min[2]])),
      pose: createVector(chosen),
    };
  },
});

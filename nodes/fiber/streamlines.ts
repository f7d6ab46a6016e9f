import { defineNode } from '../../src/graph/authoring';
import { layPaths, pathInputs, pathOutputs, seedingInputs } from '../fiber-ports';

export default defineNode({
  id: 'fiber.streamlines',
  title: 'Streamlines',
  help: 'Fills layers with paths that follow directions exactly. Where those spread or meet, paths begin and end.',
  keywords: ['fiber paths', 'tows', 'stress lines', 'fill', 'infill', 'continuous fiber'],
  light: true,
  inputs: { ...pathInputs(1), ...seedingInputs },
  outputs: pathOutputs,
  run: ({ seeding, priority, ...inputs }, context) =>
    layPaths(inputs, { seeding, priority }, context),
});

import { defineNode } from '../../src/graph/authoring';
import { change, driver } from '../optimize-ports';

export default defineNode({
  id: 'optimize.mma',
  title: 'Moving Asymptotes',
  help: 'The driver for any objective under any number of constraints.',
  keywords: ['mma', 'svanberg', 'driver', 'optimizer'],
  light: true,
  inputs: { tolerance: change },
  outputs: { driver },
  run: (settings) => ({ driver: { kind: 'driver', is: 'mma', ...settings } as const }),
});

import { defineNode, port } from '../../src/graph/authoring';
import { driver } from '../optimize-ports';

export default defineNode({
  id: 'optimize.evolution',
  title: 'Evolution',
  help: 'A driver in which each density grows or shrinks by a step of its own, as it is worth more or less than a price. It takes one limit on volume.',
  keywords: ['neam', 'sign rule', 'natural evolution', 'driver', 'optimizer'],
  light: true,
  inputs: {
    rule: port.choice({
      options: ['sign', 'euler', 'frozen'],
      default: 'sign',
      help: 'Steps that speed up and back off; steps in proportion to the worth; or none, so that only steered fibers change.',
    }),
    step: port.number({
      default: 0.01,
      min: 1e-6,
      max: 0.1,
      slider: [0.002, 0.05],
      help: 'The first step; or for euler, that at twice the mean worth.',
    }),
    growth: port.number({
      default: 1.2,
      min: 1,
      max: 3,
      slider: [1, 1.5],
      help: 'What a step is multiplied by while it keeps its way.',
    }),
    tolerance: port.number({
      default: 1e-4,
      min: 0,
      max: 1,
      advanced: true,
      help: 'It stops once five objectives in a row agree to this share.',
    }),
  },
  outputs: { driver },
  run: (settings) => ({ driver: { kind: 'driver', is: 'evolution', ...settings } as const }),
});

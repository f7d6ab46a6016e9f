import { defineNode, port } from '../../src/graph/authoring';
import { design, response } from '../optimize-ports';
import { candidatesOf, choosingInputs, price } from '../overhang-ports';

export default defineNode({
  id: 'overhang.adaptive',
  title: 'Adaptive Overhang',
  help: 'A constraint that makes overhangs grow toward the plate. It comes into force once the objective has settled, moves the run to cells that are shaped for the angle, and tightens.',
  keywords: ['self-supporting', 'explicit constraint', 'printable', 'support-free', 'base plate'],
  light: true,
  inputs: {
    design,
    ...choosingInputs,
    radius: port.number({
      unit: 'mm',
      default: 3,
      min: 0,
      max: 10_000,
      slider: [0, 12],
      help: "How far down an overhang calls for material. One to two times the filter's radius suits it.",
    }),
    tightening: port.number({
      default: 1.3,
      min: 1.001,
      max: 10,
      advanced: true,
      help: 'What the limit is divided by every ten iterations.',
    }),
    rest: port.number({
      default: 0.1,
      min: 1e-4,
      max: 1,
      advanced: true,
      help: 'The share of its first value that the limit falls to.',
    }),
    price: price(50),
    norm: port.number({
      default: 60,
      min: 4,
      max: 200,
      advanced: true,
      help: 'The power by which the cells below are summed.',
    }),
    steepness: port.number({
      default: 150,
      min: 1,
      max: 1000,
      advanced: true,
      help: 'Of the gate that ignores small excesses.',
    }),
    allowance: port.number({
      default: 0.03,
      min: 0,
      max: 0.5,
      advanced: true,
      help: 'The excess of density at which that gate is half open.',
    }),
    removes: port.boolean({
      default: false,
      advanced: true,
      help: 'Follows the whole gradient, which also removes what overhangs.',
    }),
  },
  outputs: { response },
  run({ design: source, build, among, removes, ...settings }) {
    const measure = {
      is: 'adaptive',
      candidates: candidatesOf(build, among),
      hasOwnTerm: removes,
      ...settings,
    } as const;
    return { response: { kind: 'response', design: source, measure } as const };
  },
});

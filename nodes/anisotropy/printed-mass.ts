import { defineNode, port } from '../../src/graph/authoring';
import { complianceInputs, response } from '../optimize-ports';

export default defineNode({
  id: 'anisotropy.mass',
  title: 'Printed Mass',
  help: 'The material that an outline takes, in mm³, with its crust and its infill. Make it least under a limit on Compliance.',
  keywords: ['weight', 'volume', 'objective'],
  light: true,
  inputs: { design: port.design({ help: 'From Print Model.' }), limit: complianceInputs.limit },
  outputs: { response },
  run: (inputs) => ({
    response: { kind: 'response', measure: { is: 'mass' }, ...inputs } as const,
  }),
});

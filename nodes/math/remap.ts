import { InputError } from '../../src/base/errors';
import { clamp } from '../../src/base/math';
import { defineNode, port } from '../../src/graph/authoring';

export default defineNode({
  id: 'math.remap',
  title: 'Remap',
  help: 'Maps a number from one range onto another.',
  keywords: ['scale', 'interpolate', 'lerp', 'domain'],
  light: true,
  inputs: {
    value: port.number({ default: 0.5, help: 'What to remap.' }),
    start: port.number({ default: 0, help: 'This value gives At Start.' }),
    end: port.number({ default: 1, help: 'This value gives At End.' }),
    atStart: port.number({ default: 0, help: 'The result at Start.' }),
    atEnd: port.number({ default: 10, help: 'The result at End.' }),
    limited: port.boolean({
      default: false,
      advanced: true,
      help: 'Keeps the result between the two.',
    }),
  },
  outputs: { value: port.number({ help: 'The remapped number.' }) },
  run({ value, start, end, atStart, atEnd, limited }) {
    if (start === end)
      throw new InputError('Start and End are equal, so there is no range to map.');
    const share = (value - start) / (end - start);
    return { value: atStart + (atEnd - atStart) * (limited ? clamp(share, 0, 1) : share) };
  },
});

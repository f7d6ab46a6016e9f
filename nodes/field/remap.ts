import { InputError } from '../../src/base/errors';
import { createField } from '../../src/geometry/field/field';
import { defineNode, port } from '../../src/graph/authoring';

export default defineNode({
  id: 'field.remap',
  title: 'Remap Field',
  help: "Maps one range of a field's values onto another.",
  keywords: ['scale', 'range', 'clamp', 'grade'],
  light: true,
  inputs: {
    field: port.field({ help: 'What to remap.' }),
    start: port.number({
      default: 0,
      help: 'Where the field has this value, the result is At Start.',
    }),
    end: port.number({
      default: 10,
      help: 'Where the field has this value, the result is At End.',
    }),
    atStart: port.number({ default: 1, help: 'The result at Start.' }),
    atEnd: port.number({ default: 2, help: 'The result at End.' }),
    curve: port.choice({
      options: ['linear', 'smooth', 'unbounded'],
      default: 'linear',
      advanced: true,
      help: 'The first two hold their values beyond the ends; the last goes on in a straight line.',
    }),
  },
  outputs: { field: port.field({ help: 'The remapped field.' }) },
  run({ field, start, end, atStart, atEnd, curve }) {
    if (start === end)
      throw new InputError('Start and End are equal, so there is no range to map.');
    return {
      field: createField({
        is: 'remap',
        source: field,
        from: [start, end],
        to: [atStart, atEnd],
        curve,
      }),
    };
  },
});

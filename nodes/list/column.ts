import { InputError } from '../../src/base/errors';
import { formatList, quote } from '../../src/base/wording';
import { defineNode, port } from '../../src/graph/authoring';

export default defineNode({
  id: 'list.column',
  title: 'Table Column',
  help: 'Takes the numbers of one column out of a table.',
  keywords: ['pick', 'figures', 'history'],
  light: true,
  inputs: {
    table: port.table({ help: 'What to read.' }),
    name: port.text({ default: '', help: 'A wrong one is answered with those that there are.' }),
  },
  outputs: {
    values: port.number({ list: true, help: 'From the first row on.' }),
    last: port.number({ help: 'That of the last row.' }),
  },
  run({ table: { columns }, name }) {
    const values = [...(columns.find((column) => column.name === name)?.values ?? [])];
    if (values.length > 0) return { values, last: values[values.length - 1] };
    throw new InputError(
      `The table has nothing under ${quote(name)}. Its columns are ${formatList(columns.map((column) => quote(column.name)))}.`,
    );
  },
});

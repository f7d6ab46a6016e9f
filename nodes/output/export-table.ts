import { writeCsv } from '../../src/formats/csv';
import { createFile } from '../../src/formats/file';
import { encodeText } from '../../src/formats/text';
import { defineNode, port } from '../../src/graph/authoring';
import { checkFileName, fileName } from '../common-ports';

export default defineNode({
  id: 'output.table',
  title: 'Export Table',
  help: 'Writes a table as CSV, with a row of headings.',
  keywords: ['csv', 'spreadsheet', 'save', 'download'],
  role: 'export',
  inputs: {
    table: port.table({ help: 'What to write.' }),
    name: fileName('table.csv'),
    headings: port.text({
      list: true,
      optional: true,
      advanced: true,
      help: 'Other names for the columns, in their order.',
    }),
  },
  outputs: { file: port.file({ advanced: true, help: 'The CSV file.' }) },
  run: ({ table, name, headings }) => ({
    file: createFile(checkFileName(name, '.csv'), encodeText(writeCsv(table, headings))),
  }),
});

import { writeSvg } from '../../src/formats/drawing/write-svg';
import { createFile, stemOf } from '../../src/formats/file';
import { encodeText } from '../../src/formats/text';
import { defineNode, port } from '../../src/graph/authoring';
import { checkFileName, fileName, title } from '../common-ports';

export default defineNode({
  id: 'output.svg',
  title: 'Export SVG',
  help: 'Writes a drawing at full size, as seen from above. Each layer is a group.',
  keywords: ['vector', 'laser', 'outline', 'save', 'download'],
  role: 'export',
  inputs: {
    shape: port.drawing({ help: 'A region, layers, curves or paths.' }),
    name: fileName('part.svg'),
    title,
  },
  outputs: { file: port.file({ advanced: true, help: 'The SVG file.' }) },
  run: ({ shape, name, title: given }) => ({
    file: createFile(
      checkFileName(name, '.svg'),
      encodeText(writeSvg(shape, given || stemOf(name))),
    ),
  }),
});

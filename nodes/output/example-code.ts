import { formatList, quote } from '../../src/base/wording';
import { readExampleCode } from '../../src/formats/gcode/example';
import { decodeText } from '../../src/formats/text';
import { defineNode, port } from '../../src/graph/authoring';

export default defineNode({
  id: 'printer.example',
  title: 'Code from Example',
  help: 'Takes the start and end code out of G-code from your own slicer, to wire into Printer.',
  keywords: ['header', 'footer', 'start code', 'end code', 'gcode'],
  inputs: {
    file: port.file({
      takes: 'gcode',
      help: 'Any print. Lines with just START and END may mark where its layers begin and end.',
    }),
  },
  outputs: {
    startCode: port.text({ help: 'The commands before the first layer.' }),
    endCode: port.text({ help: 'The commands after the last.' }),
    temperature: port.number({
      unit: '°C',
      advanced: true,
      help: 'Of the nozzle, as the start code leaves it.',
    }),
    bedTemperature: port.number({ unit: '°C', advanced: true, help: 'Of the bed, likewise.' }),
  },
  run({ file }, { warn }) {
    const { dropped, ...code } = readExampleCode(decodeText(file.bytes));
    if (dropped.length > 0) {
      warn(
        `Left ${formatList(dropped.map(quote))} out of the end code, since it suits only the example's own part.`,
      );
    }
    if (code.temperature === 0)
      warn('The start code sets no nozzle temperature by M104 or M109. Set it on Printer.');
    return code;
  },
});

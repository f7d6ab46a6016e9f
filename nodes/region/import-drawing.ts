import { MILLIMETERS_PER } from '../../src/formats/drawing/drawing';
import { defineNode, port } from '../../src/graph/authoring';

export default defineNode({
  id: 'region.import',
  title: 'Import Drawing',
  help: 'Reads the outlines in an SVG or DXF file, at the size that the file states.',
  keywords: ['svg', 'dxf', 'logo', 'outline', 'open', 'load'],
  inputs: {
    file: port.file({ takes: 'drawing', help: 'The format is told from the content.' }),
    unit: port.choice({
      options: ['auto', ...(Object.keys(MILLIMETERS_PER) as (keyof typeof MILLIMETERS_PER)[])],
      default: 'auto',
      help: "What the file's coordinates are in, where it does not say or is wrong.",
    }),
  },
  outputs: {
    region: port.region({ help: 'What is filled, and what closed lines enclose.' }),
    curves: port.curves({ help: 'Every line, open ones too.' }),
  },
  async run({ file, unit }, { warn }) {
    const { importDrawing } = await import('../../src/formats/drawing/import-drawing');
    const { warnings, ...shapes } = importDrawing(
      file,
      unit === 'auto' ? undefined : MILLIMETERS_PER[unit],
    );
    warnings.forEach(warn);
    return shapes;
  },
});

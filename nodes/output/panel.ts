import { defineNode, port } from '../../src/graph/authoring';

export default defineNode({
  id: 'output.panel',
  title: 'Panel',
  help: 'Shows a value or a list on the canvas. Selected, it shows a list as a table.',
  keywords: ['text', 'view', 'watch', 'debug'],
  light: true,
  face: 'panel',
  inputs: { value: port.any({ list: 'tree', help: 'Anything.' }) },
  outputs: { value: port.any({ list: 'tree', advanced: true, help: 'The same value.' }) },
  run: ({ value }) => ({ value }),
});

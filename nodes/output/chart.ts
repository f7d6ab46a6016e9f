import { checkChoice } from '../../src/graph/accept';
import { defineNode, port } from '../../src/graph/authoring';

export default defineNode({
  id: 'output.chart',
  title: 'Chart',
  help: 'Draws columns of a table against one of them.',
  keywords: ['plot', 'graph', 'diagram', 'scatter'],
  light: true,
  inputs: {
    table: port.table({ help: 'What to draw.' }),
    x: port.text({
      default: '',
      advanced: true,
      help: 'The name of the column along the bottom. If empty, the first.',
    }),
    y: port.text({
      list: true,
      default: '',
      advanced: true,
      help: 'The names of those to draw. If empty, all others.',
    }),
    style: port.choice({
      options: ['line', 'scatter', 'bar'],
      default: 'line',
      advanced: true,
      help: 'How to draw them.',
    }),
  },
  outputs: { chart: port.chart({ advanced: true, help: 'The chart.' }) },
  run({ table: { columns }, x, y, style }) {
    const names = columns.map((column) => column.name);
    const across = x || names[0];
    const named = y.filter(Boolean);
    const shown = named.length > 0 ? named : names.filter((name) => name !== across);
    checkChoice(across, 'X', names);
    for (const name of shown) checkChoice(name, 'Y', names);
    const chosen = [across, ...shown].map((name) => columns[names.indexOf(name)]);
    return { chart: { kind: 'chart' as const, style, columns: chosen } };
  },
});

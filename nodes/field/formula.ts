import { compileExpression } from '../../src/base/expression';
import { createField, FORMULA_VARIABLES } from '../../src/geometry/field/field';
import { defineNode, port } from '../../src/graph/authoring';

const operand = port.field({ default: 0, help: 'A field or a number for the formula.' });

export default defineNode({
  id: 'field.formula',
  title: 'Formula Field',
  help: 'A field from a formula of x, y, z and two other fields, written as for Expression.',
  keywords: ['implicit', 'function', 'sdf'],
  light: true,
  inputs: {
    formula: port.text({ default: 'hypot(x, y) - a', help: 'It may use x, y, z, a and b.' }),
    a: operand,
    b: operand,
  },
  outputs: { field: port.field({ help: 'Its value at each point.' }) },
  run({ formula, a, b }) {
    // Compiled here too, so that a mistake shows on this node and not on one that samples it.
    compileExpression(formula, FORMULA_VARIABLES);
    return { field: createField({ is: 'formula', text: formula, a, b }) };
  },
});

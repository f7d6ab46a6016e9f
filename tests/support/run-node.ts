import { registry } from '../../nodes';
import { mapValues } from '../../src/base/plain-data';
import type { Mesh } from '../../src/geometry/mesh/mesh';
import { defineNode, port } from '../../src/graph/authoring';
import type { Json, Value } from '../../src/graph/values';
import { createEngine, evaluate, graphOf, registryWith } from './engine';

/** Runs one node, with whole values on some inputs. */
export async function runWith(
  type: string,
  given: Record<string, Value>,
  values: Record<string, Json> = {},
) {
  const outputs = mapValues(given, (_, key) =>
    port[registry.get(type)?.inputs[key].type === 'field' ? 'field' : 'any']({ help: key }),
  );
  const withSource = registryWith(
    defineNode({
      id: 'given',
      title: 'Given',
      help: '',
      light: true,
      inputs: {},
      outputs,
      run: () => given as never,
    }),
  );
  const document = graphOf(
    { given: ['given'], node: [type, values, mapValues(given, (_, key) => `given.${key}`)] },
    withSource,
  );
  const report = await evaluate(document, createEngine(withSource));
  if (report.errors.length > 0) throw new Error(report.errors.join());
  const results = report.outputs('node');
  return {
    results,
    warnings: report.warnings,
    mesh: results.mesh as Mesh,
    saved: Number(results.saved),
  };
}

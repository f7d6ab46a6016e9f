import { registry } from '../nodes';
import { formatJson } from '../src/formats/json';
import { writeStl } from '../src/formats/stl';
import { encodeText } from '../src/formats/text';
import { graphJsonSchema } from '../src/graph/json-schema';
import { nodeReference } from './node-reference';
import { coasterSvg, SAMPLES } from './samples';

/** The committed files that follow from the code, by path. A test keeps them current. */
export function generatedFiles(): Map<string, Uint8Array> {
  return new Map([
    ['docs/nodes.md', encodeText(nodeReference(registry))],
    ['docs/graph.schema.json', encodeText(`${formatJson(graphJsonSchema(registry))}\n`)],
    ['public/samples/coaster.svg', encodeText(coasterSvg())],
    ...Object.entries(SAMPLES).map(
      ([name, build]) => [`public/samples/${name}.stl`, writeStl(build())] as const,
    ),
  ]);
}

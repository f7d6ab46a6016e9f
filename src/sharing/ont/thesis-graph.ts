import voronoiExample from '../../../graphs/voronoi.json';
import { createFile, stemOf } from '../../formats/file';
import { encodeText } from '../../formats/text';
import type { ThesisFile } from '../../formats/thesis-ont';
import type { GraphDocument } from '../../graph/document';
import { changeNode, embedFile, removeNodes, setValue } from '../../graph/edits';
import { documentFromJson } from '../../graph/graph-file';
import type { Registry } from '../../graph/registry';

/** The Voronoi example with the file's mesh and settings, and its very seeds in place of scattered ones. */
export function graphOfThesisFile(
  content: ThesisFile,
  name: string,
  registry: Registry,
): GraphDocument {
  const stem = stemOf(name);
  let document = removeNodes(documentFromJson(voronoiExample, registry), ['seeds']);
  document = changeNode(document, 'scatter', () => ({
    type: 'curve.points',
    version: 1,
    values: { coordinates: content.seeds },
    wires: { around: 'load.mesh' },
  }));
  document = setValue(document, { node: 'offset', port: 'value' }, content.offset);
  document = setValue(document, { node: 'layerHeight', port: 'value' }, content.layerHeight);
  const model = createFile(`${stem}.stl`, encodeText(content.stl));
  return { ...embedFile(document, { node: 'model', port: 'value' }, model), title: stem };
}

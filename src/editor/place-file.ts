// Which input a dropped file goes to.

import { registry } from '../../nodes';
import { baseName, type FileData, type FileSort } from '../formats/file';
import { decodeText } from '../formats/text';
import { sourcesOf, type GraphDocument, type GraphNode } from '../graph/document';
import { addNode, connect, embedFile } from '../graph/edits';
import { graphFormatOf } from '../sharing/open';
import { freePlace } from './canvas/layout';
import { bringIntoSight } from './canvas/view';
import { select, currentDefinition, useEditor } from './state/document';
import { notify } from './state/notices';

/** The node that each sort of file gets if the graph has no place for it. */
const READERS: Record<FileSort, string> = {
  model: 'mesh.import',
  drawing: 'region.import',
  gcode: 'output.report',
  profile: 'printer.import',
  grid: 'field.import',
  elements: 'elements.import',
  spline: 'spline.import',
};

function sortOf(file: FileData): FileSort {
  if (/\.(svg|dxf)$/i.test(file.name)) return 'drawing';
  if (/\.ini$/i.test(file.name)) return 'profile';
  if (/\.txt$/i.test(file.name) && /^\s*PATCH\b/im.test(decodeText(file.bytes.subarray(0, 1000))))
    return 'spline';
  if (/\.inp$/i.test(file.name)) return 'elements';
  if (/\.vtk$/i.test(file.name))
    return /UNSTRUCTURED_GRID/i.test(decodeText(file.bytes.subarray(0, 1000)))
      ? 'elements'
      : 'grid';
  return graphFormatOf(file) === 'gcode' ? 'gcode' : 'model';
}

/** A File node takes what the node that it feeds does. */
function takenBy(node: GraphNode, document: GraphDocument): FileSort {
  const readers = [node, ...document.nodes.filter((other) => sourcesOf(other).includes(node.id))];
  const inputs = readers.flatMap((reader) =>
    Object.values(currentDefinition(reader)?.inputs ?? {}),
  );
  return inputs.find((spec) => spec.takes)?.takes ?? 'model';
}

/** The inputs that a file can be put into, with what each names now. */
export function fileInputs(document: GraphDocument) {
  return document.nodes.flatMap((node) =>
    Object.entries(currentDefinition(node)?.inputs ?? {})
      .filter(([key, spec]) => spec.type === 'file' && !Object.hasOwn(node.wires, key))
      .map(([key]) => ({
        node: node.id,
        port: key,
        value: node.values[key],
        takes: takenBy(node, document),
      })),
  );
}

/** Left unwired, a dropped profile would seem to be in use while the G-code was for another machine. */
function wireProfile(document: GraphDocument, reader: string): GraphDocument {
  const printers = document.nodes.filter(({ type }) => type === 'printer.machine');
  if (printers.length !== 1 || Object.hasOwn(printers[0].wires, 'base')) {
    notify("To use this profile, wire it to a Printer's Base.");
    return document;
  }
  notify('This graph now prints with that profile.', true);
  const base = { node: printers[0].id, port: 'base' };
  return connect(document, registry, { node: reader, port: 'printer' }, base);
}

function addReader(document: GraphDocument, file: FileData, sort: FileSort): GraphDocument {
  const reader = registry.get(READERS[sort]);
  if (!reader) return document;
  const { id, document: added } = addNode(document, reader, freePlace(document));
  // Selecting it, once it is there, shows what it has read.
  queueMicrotask(() => {
    select([id]);
    bringIntoSight(id);
  });
  const filled = embedFile(added, { node: id, port: 'file' }, file);
  return sort === 'profile' ? wireProfile(filled, id) : filled;
}

/**
 * A file goes to the node that it was dropped on, or else to the input that is waiting for a file of its
 * name, or to the selected node or the first that takes its sort. Failing all, it gets a new node.
 */
export function placeFile(
  document: GraphDocument,
  file: FileData,
  droppedOn: string | undefined,
): GraphDocument {
  const sort = sortOf(file);
  const inputs = fileInputs(document);
  const fitting = inputs.filter(({ takes }) => takes === sort);
  const { selection } = useEditor.getState();
  const input =
    inputs.find(({ node }) => node === droppedOn) ??
    inputs.find(({ value }) => typeof value === 'string' && baseName(value) === file.name) ??
    fitting.find(({ node }) => selection.includes(node)) ??
    fitting[0];
  if (input) return embedFile(document, input, file);

  return addReader(document, file, sort);
}

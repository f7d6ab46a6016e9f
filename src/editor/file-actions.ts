// Files into the editor, and out of it.

import { registry } from '../../nodes';
import { InputError } from '../base/errors';
import { formatBytes, quote } from '../base/wording';
import { baseName, createFile, unshared, type FileData } from '../formats/file';
import { decodeText, encodeText } from '../formats/text';
import { definitionOf } from '../graph/check';
import type { GraphDocument, PortAddress } from '../graph/document';
import { addNode, embedFile } from '../graph/edits';
import { writeGraph } from '../graph/graph-file';
import { freePlace } from './canvas/layout';
import { currentDocument, edit, openDocument, useEditor } from './state/document';
import { notifyOfError } from './state/notices';
import { readGraph } from '../sharing/open';

/** As base64 this is about the longest text that a browser can hold. */
const MOST_EMBEDDED_BYTES = 350e6;

async function readPickedFile(file: File): Promise<FileData> {
  if (file.size > MOST_EMBEDDED_BYTES) {
    const limit = formatBytes(MOST_EMBEDDED_BYTES);
    throw new InputError(`${quote(file.name)} is over the editor's limit of ${limit}.`);
  }
  const buffer = await file.arrayBuffer().catch(() => {
    throw new InputError(
      `Cannot read ${quote(file.name)}. If it is a folder, drop the files in it.`,
    );
  });
  return createFile(file.name, new Uint8Array(buffer));
}

function isGraphFile({ name, bytes }: FileData): boolean {
  return /\.json$/i.test(name) || /^\s*\{\s*"/.test(decodeText(bytes.subarray(0, 256)));
}

/** The inputs that a file can be put into, with what each names now. */
function fileInputs(document: GraphDocument) {
  return document.nodes.flatMap((node) =>
    Object.entries(definitionOf(node, registry)?.inputs ?? {})
      .filter(([key, spec]) => spec.type === 'file' && !Object.hasOwn(node.wires, key))
      .map(([key]) => ({ node: node.id, port: key, value: node.values[key] })),
  );
}

/**
 * A file goes to the node that it was dropped on, or else to the input that is waiting for a file of
 * its name, the selected node, or the first that takes one. Failing all, it gets an Import Mesh.
 */
function placeFile(document: GraphDocument, file: FileData, droppedOn: string | undefined) {
  const inputs = fileInputs(document);
  const { selection } = useEditor.getState();
  const input =
    inputs.find(({ node }) => node === droppedOn) ??
    inputs.find(({ value }) => typeof value === 'string' && baseName(value) === file.name) ??
    inputs.find(({ node }) => selection.includes(node)) ??
    inputs.at(0);
  if (input) return embedFile(document, input, file);

  const importer = registry.get('mesh.import');
  if (!importer) return document;
  const added = addNode(document, importer, freePlace(document));
  return embedFile(added.document, { node: added.id, port: 'file' }, file);
}

/** Opens a graph if there is one among the files, and gives the others to the open graph. */
export async function takeFiles(picked: readonly File[], droppedOn?: string): Promise<void> {
  try {
    const files = await Promise.all(picked.map(readPickedFile));
    const graph = files.find(isGraphFile);
    if (graph) openDocument(readGraph(graph, registry));
    for (const file of files.filter((other) => !isGraphFile(other))) {
      edit((document) => placeFile(document, file, droppedOn));
    }
  } catch (error) {
    notifyOfError(error);
  }
}

function pickFiles(multiple: boolean, take: (files: File[]) => Promise<void>): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', multiple });
  input.addEventListener('change', () => void take([...(input.files ?? [])]).catch(notifyOfError));
  input.click();
}

export function chooseFilesToOpen(): void {
  pickFiles(true, takeFiles);
}

export function chooseFileFor(input: PortAddress): void {
  pickFiles(false, async ([picked]) => {
    const file = await readPickedFile(picked);
    edit((document) => embedFile(document, input, file));
  });
}

export function download({ name, bytes }: FileData): void {
  const href = URL.createObjectURL(
    new Blob([unshared(bytes)], { type: 'application/octet-stream' }),
  );
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export function saveGraph(): void {
  const saved = currentDocument();
  const name =
    saved.title
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu)
      ?.join('-') ?? 'graph';
  download(createFile(`${name}.json`, encodeText(writeGraph(saved))));
  useEditor.setState({ saved });
}

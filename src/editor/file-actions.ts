// Files and links into the editor.

import { registry } from '../../nodes';
import { InputError } from '../base/errors';
import { formatBytes, quote } from '../base/wording';
import { createFile, type FileData } from '../formats/file';
import type { GraphDocument, PortAddress } from '../graph/document';
import { embedFile } from '../graph/edits';
import { currentGraph, edit, openDocument } from './state/document';
import { notify, notifyOfError } from './state/notices';
import { holdsGraph, readGraph, readLink } from '../sharing/open';
import { wantedFile } from '../graph/files';
import { hashBytes } from '../graph/hash';
import { customCodeInputs } from '../sharing/machine-code';
import { useReview } from './state/review';
import { isClusterFile } from '../graph/cluster-edits';
import { pastePlace } from './canvas/view';
import { insertFragment } from './clipboard';
import { useScreen } from './state/screen';
import { nodesInRole } from '../graph/parameters';
import { fileInputs, placeFile } from './place-file';

/** As base64 this is about the longest text that a browser can hold. */
const MOST_EMBEDDED_BYTES = 350e6;

export async function readPickedFile(file: File): Promise<FileData> {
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

/** A graph from elsewhere may hold code for the printer, which the user should see before printing. */
function openForeign(document: GraphDocument): void {
  const hasCode = customCodeInputs(document, registry).length > 0;
  if (isClusterFile(document)) {
    insertFragment(document, pastePlace());
    // The open graph stays, and so does any review that it is waiting for.
    if (hasCode) useReview.setState({ isAsked: true });
  } else {
    openDocument(document);
    useReview.setState({ isAsked: hasCode });
  }
}

export function openLink(fragment: string): void {
  try {
    const document = readLink(fragment, registry);
    if (!document) return;
    openForeign(document);
    useScreen.setState({ isControlsOnly: nodesInRole(document, registry, 'parameter').length > 0 });
    // From here on the autosave has the graph, and a reload must not bring back the link's.
    history.replaceState(null, '', location.pathname + location.search);
  } catch (error) {
    notifyOfError(error);
  }
}

/** Says so if a file takes the place of one that the graph knew by another hash. */
function checkAgainstWanted(document: GraphDocument, file: FileData): void {
  const wanted = fileInputs(document).map(({ value }) =>
    typeof value === 'string' ? wantedFile(value) : undefined,
  );
  if (wanted.some((other) => other?.name === file.name && other.hash !== hashBytes(file.bytes))) {
    notify(
      `${quote(file.name)} is not the same file that this graph was made with, so the result may differ.`,
    );
  }
}

/** Opens a graph if there is one among the files, and gives the others to the open graph. */
export async function takeFiles(picked: readonly File[], droppedOn?: string): Promise<void> {
  try {
    const files = await Promise.all(picked.map(readPickedFile));
    // Our own G-code opens as its graph, unless it is dropped on a node that reads G-code.
    const isForNode = fileInputs(currentGraph()).some(
      ({ node, takes }) => node === droppedOn && takes !== 'model',
    );
    const graphs = isForNode ? [] : files.filter(holdsGraph);
    if (graphs.length > 0) openForeign(readGraph(graphs[0], registry));
    for (const file of files.filter((other) => !graphs.includes(other))) {
      checkAgainstWanted(currentGraph(), file);
      edit((document) => placeFile(document, file, droppedOn));
    }
  } catch (error) {
    notifyOfError(error);
  }
}

export function pickFiles(multiple: boolean, take: (files: File[]) => Promise<void>): void {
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

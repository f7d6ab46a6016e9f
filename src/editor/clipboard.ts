import { registry } from '../../nodes';
import { parseJson } from '../formats/json';
import type { GraphDocument, GraphNode } from '../graph/document';
import { FORMAT_NAME } from '../graph/file-schema';
import { copyItems, pasteItems } from '../graph/fragments';
import { documentFromJson, writeGraph } from '../graph/graph-file';
import { customCodeInputs } from '../sharing/machine-code';
import { pastePlace } from './canvas/view';
import { currentGraph, editAndSelect, useEditor } from './state/document';
import { notifyOfError } from './state/notices';
import { useReview } from './state/review';

const DUPLICATE_SHIFT = 32;

let lastCopied: string | undefined;

export function insertFragment(fragment: GraphDocument, at: GraphNode['at']): void {
  editAndSelect((graph) => {
    const { document, ids } = pasteItems(graph, registry, fragment, at);
    return { document, ids: [...ids.values()] };
  });
}

/** Copies stay wired to whatever fed the originals. */
export function duplicateSelection(): void {
  editAndSelect((graph) => {
    const { selection } = useEditor.getState();
    const fragment = {
      ...copyItems(graph, selection),
      nodes: graph.nodes.filter(({ id }) => selection.includes(id)),
    };
    const places = [...fragment.nodes, ...fragment.notes].map(({ at }) => at);
    const corner = (axis: number) => Math.min(...places.map((at) => at[axis])) + DUPLICATE_SHIFT;
    const { document, ids } = pasteItems(graph, registry, fragment, [corner(0), corner(1)]);
    return { document, ids: [...ids.values()] };
  });
}

/** Puts the selection on the system's clipboard as a graph's JSON, where other tabs find it too. */
export function copySelection(event: ClipboardEvent): boolean {
  const { selection } = useEditor.getState();
  if (selection.length === 0 || !event.clipboardData) return false;
  lastCopied = writeGraph(copyItems(currentGraph(), selection));
  event.clipboardData.setData('text/plain', lastCopied);
  event.preventDefault();
  return true;
}

export function paste(event: ClipboardEvent): void {
  const text = event.clipboardData?.getData('text/plain') ?? '';
  if (!text.includes(FORMAT_NAME)) return;
  event.preventDefault();
  try {
    const fragment = documentFromJson(parseJson(text), registry);
    insertFragment(fragment, pastePlace());
    if (text !== lastCopied && customCodeInputs(fragment, registry).length > 0)
      useReview.setState({ isAsked: true });
  } catch (error) {
    notifyOfError(error);
  }
}

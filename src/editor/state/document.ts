import { create } from 'zustand';
import { EMPTY_DOCUMENT, findNode, type GraphDocument, type GraphNode } from '../../graph/document';
import { record, startHistory, stepBack, stepForward, type History } from './history';
import { notifyOfError } from './notices';

interface EditorState {
  readonly history: History<GraphDocument>;
  /** The document as it was last opened or saved. */
  readonly saved: GraphDocument;
  readonly selection: readonly string[];
  /** Counts the documents that were opened, so that the views know to frame a new one. */
  readonly openings: number;
}

export const useEditor = create<EditorState>(() => ({
  history: startHistory(EMPTY_DOCUMENT),
  saved: EMPTY_DOCUMENT,
  selection: [],
  openings: 0,
}));

export function currentDocument(): GraphDocument {
  return useEditor.getState().history.present;
}

export function useDocument(): GraphDocument {
  return useEditor((state) => state.history.present);
}

export function useNode(id: string): GraphNode | undefined {
  return useEditor((state) => findNode(state.history.present, id));
}

function changeHistory(change: (history: History<GraphDocument>) => History<GraphDocument>): void {
  const { history: before, selection } = useEditor.getState();
  const history = change(before);
  const kept = selection.filter((id) => findNode(history.present, id));
  useEditor.setState({ history, selection: kept.length < selection.length ? kept : selection });
}

/**
 * The one way in which the document changes. Edits that name the same `gesture` are one step to undo.
 * An edit that is refused changes nothing, and tells the user why.
 */
export function edit(change: (document: GraphDocument) => GraphDocument, gesture?: string): void {
  try {
    changeHistory((history) => record(history, change(history.present), gesture));
  } catch (error) {
    notifyOfError(error);
  }
}

export function endGesture(): void {
  if (useEditor.getState().history.gesture === undefined) return;
  changeHistory((history) => ({ ...history, gesture: undefined }));
}

export const undo = () => changeHistory(stepBack);
export const redo = () => changeHistory(stepForward);

/** Opening is a step like any other, so the graph that was open is one undo away. */
export function openDocument(document: GraphDocument): void {
  useEditor.setState(({ history, openings }) => ({
    history: openings === 0 ? startHistory(document) : record(history, document),
    saved: document,
    selection: [],
    openings: openings + 1,
  }));
}

export function select(ids: readonly string[]): void {
  useEditor.setState({ selection: ids });
}

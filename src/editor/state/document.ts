import { create } from 'zustand';
import { registry as builtIn } from '../../../nodes';
import { changeCluster, clusterAsDocument, clusterAt } from '../../graph/cluster-edits';
import { withClusters } from '../../graph/clusters';
import { definitionOf } from '../../graph/check';
import {
  EMPTY_DOCUMENT,
  findNode,
  INSIDE,
  type GraphDocument,
  type GraphNode,
} from '../../graph/document';
import type { RegisteredNode, Registry } from '../../graph/registry';
import { record, startHistory, stepBack, stepForward, type History } from './history';
import { notifyOfError } from './notices';

type Edit = (document: GraphDocument) => GraphDocument;

interface EditorState {
  readonly history: History<GraphDocument>;
  /** The cluster nodes through which the user has gone in. */
  readonly path: readonly string[];
  /** What the canvas shows: the document, or the inside of the cluster at the end of `path`. */
  readonly graph: GraphDocument;
  /** The built-in nodes with the document's clusters. */
  readonly registry: Registry;
  /** Ids of nodes and notes in `graph`. */
  readonly selection: readonly string[];
  /** Counts the documents that were opened, so that views and the autosave know a new one. */
  readonly openings: number;
}

export const useEditor = create<EditorState>(() => ({
  history: startHistory(EMPTY_DOCUMENT),
  path: [],
  graph: EMPTY_DOCUMENT,
  registry: builtIn,
  selection: [],
  openings: 0,
}));

export const currentDocument = () => useEditor.getState().history.present;
export const currentGraph = () => useEditor.getState().graph;
export const useDocument = () => useEditor((state) => state.history.present);
export const useGraph = () => useEditor((state) => state.graph);

export function useNode(id: string): GraphNode | undefined {
  return useEditor((state) => findNode(state.graph, id));
}

export function currentDefinition(node: GraphNode): RegisteredNode | undefined {
  return definitionOf(node, useEditor.getState().registry);
}

export function useDefinition(node: GraphNode | undefined): RegisteredNode | undefined {
  return useEditor((state) => node && definitionOf(node, state.registry));
}

/** What goes before the id of a node on the canvas to give its id in the unfolded graph. */
export function prefixOf(path: readonly string[]): string {
  return path.map((id) => id + INSIDE).join('');
}

/** Sets the state, and with it all that follows from it. A path or a selection that is gone is cut short. */
function update(
  changes: Partial<Pick<EditorState, 'history' | 'path' | 'selection' | 'openings'>>,
): void {
  const before = useEditor.getState();
  const next = { ...before, ...changes };
  const document = next.history.present;
  let { path } = next;
  while (path.length > 0 && !clusterAt(document, builtIn, path)) path = path.slice(0, -1);

  const cluster = clusterAt(document, builtIn, path);
  const isSame = document === before.history.present && path === before.path;
  const graph = isSame ? before.graph : cluster ? clusterAsDocument(document, cluster) : document;
  const kept = next.selection.filter(
    (id) => findNode(graph, id) ?? graph.notes.some((note) => note.id === id),
  );
  const selection = kept.length < next.selection.length ? kept : next.selection;
  useEditor.setState({
    ...next,
    path,
    graph,
    selection,
    registry: withClusters(builtIn, document),
  });
}

/**
 * The one way in which the document changes. Edits that name the same `gesture` are one step to undo.
 * An edit that is refused changes nothing, and tells the user why.
 */
export function editDocument(change: Edit, gesture?: string): void {
  const { history } = useEditor.getState();
  try {
    update({ history: record(history, change(history.present), gesture) });
  } catch (error) {
    notifyOfError(error);
  }
}

/** Changes what the canvas shows. */
export function edit(change: Edit, gesture?: string): void {
  editDocument((document) => {
    const cluster = clusterAt(document, builtIn, useEditor.getState().path);
    return cluster ? changeCluster(document, builtIn, cluster, change) : change(document);
  }, gesture);
}

/** An edit that makes things, which are then selected. */
export function editAndSelect(
  change: (graph: GraphDocument) => { document: GraphDocument; ids: readonly string[] },
): void {
  let made: readonly string[] | undefined;
  edit((graph) => {
    const { document, ids } = change(graph);
    made = ids;
    return document;
  });
  if (made) select(made);
}

export function endGesture(): void {
  const { history } = useEditor.getState();
  if (history.gesture !== undefined) update({ history: { ...history, gesture: undefined } });
}

export const undo = () => update({ history: stepBack(useEditor.getState().history) });
export const redo = () => update({ history: stepForward(useEditor.getState().history) });

/** Opening is a step like any other, so the graph that was open is one undo away. */
export function openDocument(document: GraphDocument): void {
  const { history, openings } = useEditor.getState();
  const next = openings === 0 ? startHistory(document) : record(history, document);
  update({ history: next, path: [], selection: [], openings: openings + 1 });
}

export function select(selection: readonly string[]): void {
  update({ selection });
}

export function goTo(path: readonly string[], selection: readonly string[] = []): void {
  const isSame = prefixOf(path) === prefixOf(useEditor.getState().path);
  update(isSame ? { selection } : { path, selection });
}

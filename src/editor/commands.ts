// Everything that the editor does on a key or a button. The keys, the bars and the help sheet read this.

import {
  AlignHorizontalSpaceAround,
  AlignStartHorizontal,
  AlignStartVertical,
  AlignVerticalSpaceAround,
  Ban,
  Copy,
  Eye,
  FileDown,
  Group,
  Keyboard,
  LayoutList,
  LogIn,
  Maximize,
  MoveRight,
  Package,
  PackageOpen,
  Plus,
  Redo2,
  StickyNote,
  Trash2,
  Undo2,
  Ungroup,
  Workflow,
  type LucideIcon,
} from 'lucide-react';
import { registry } from '../../nodes';
import { addNote, groupNodes } from '../graph/annotations';
import { foldNodes, unfoldNode } from '../graph/fold-edits';
import { findNode, type GraphNode } from '../graph/document';
import { markNodes, moveNodes, removeNodes, ungroupNodes } from '../graph/edits';
import { alignItems, arrangeGraph, spreadItems } from './canvas/arrange';
import { frameGraph, openSearch, pastePlace } from './canvas/view';
import { duplicateSelection } from './clipboard';
import { saveCluster, saveGraph } from './export-actions';
import { chooseFilesToOpen } from './file-actions';
import {
  currentDefinition,
  currentGraph,
  edit,
  editAndSelect,
  goTo,
  redo,
  select,
  undo,
  useEditor,
} from './state/document';
import { togglePause } from './state/evaluation';
import { usePreferences } from './state/preferences';
import { showDialog } from './state/screen';

export interface Command {
  readonly title: string;
  readonly icon?: LucideIcon;
  /** The first is the one that is shown. */
  readonly keys?: readonly string[];
  /** Whether it applies to the selection as it is. */
  applies?(): boolean;
  run(): unknown;
}

const selection = () => useEditor.getState().selection;
const selectedNodes = () => selection().flatMap((id) => findNode(currentGraph(), id) ?? []);
const selectedCluster = () =>
  selection().length === 1
    ? selectedNodes().find((node) => currentDefinition(node)?.cluster)
    : undefined;

const some = () => selection().length > 0;
const someNodes = () => selectedNodes().length > 0;
const several = () => selection().length > 1;
const isCluster = () => selectedCluster() !== undefined;

/** Turns a mark on for the selection, or off if all of it has the mark. */
function toggleMark<Key extends 'mode' | 'preview'>(key: Key, value: GraphNode[Key]): void {
  const isOn = selectedNodes().every((node) => node[key] === value);
  edit((graph) => markNodes(graph, selection(), key, isOn ? undefined : value));
}

function nudge(title: string, key: string, shift: GraphNode['at']): Command {
  return {
    title,
    keys: [key],
    applies: some,
    run: () => edit((graph) => moveNodes(graph, selection(), shift), 'nudge'),
  };
}

function escape(): void {
  const { path } = useEditor.getState();
  if (some() || path.length === 0) select([]);
  else goTo(path.slice(0, -1), path.slice(-1));
}

/** Steps the selection through the nodes, so that each can be reached with no pointer. */
function selectNeighbor(step: number): void {
  const { nodes } = currentGraph();
  const place = nodes.findIndex(({ id }) => id === selection()[0]);
  const next = nodes.at(place < 0 ? Math.min(step, 0) : (place + step) % nodes.length);
  if (next) select([next.id]);
}

export const COMMANDS = {
  search: { title: 'Add a node', icon: Plus, keys: ['/'], run: () => openSearch() },
  palette: {
    title: 'Palette',
    icon: LayoutList,
    keys: ['Ctrl+K'],
    run: () => usePreferences.setState(({ showsPalette }) => ({ showsPalette: !showsPalette })),
  },
  note: {
    title: 'Add a note',
    icon: StickyNote,
    keys: ['N'],
    run: () =>
      editAndSelect((graph) => {
        const { document, id } = addNote(graph, pastePlace(), '');
        return { document, ids: [id] };
      }),
  },
  undo: { title: 'Undo', icon: Undo2, keys: ['Ctrl+Z'], run: undo },
  redo: { title: 'Redo', icon: Redo2, keys: ['Ctrl+Shift+Z', 'Ctrl+Y'], run: redo },
  selectAll: {
    title: 'Select all',
    keys: ['Ctrl+A'],
    run: () => select([...currentGraph().nodes, ...currentGraph().notes].map(({ id }) => id)),
  },
  next: { title: 'Select the next node', keys: [']'], run: () => selectNeighbor(1) },
  previous: { title: 'Select the previous node', keys: ['['], run: () => selectNeighbor(-1) },
  escape: { title: 'Deselect, or leave the cluster', keys: ['Escape'], run: escape },
  duplicate: {
    title: 'Duplicate',
    icon: Copy,
    keys: ['Ctrl+D'],
    applies: some,
    run: duplicateSelection,
  },
  remove: {
    title: 'Delete',
    icon: Trash2,
    keys: ['Delete', 'Backspace'],
    applies: some,
    run: () => edit((graph) => removeNodes(graph, selection())),
  },
  left: nudge('Move left', 'ArrowLeft', [-8, 0]),
  right: nudge('Move right', 'ArrowRight', [8, 0]),
  up: nudge('Move up', 'ArrowUp', [0, -8]),
  down: nudge('Move down', 'ArrowDown', [0, 8]),
  preview: {
    title: 'Keep in the 3D view',
    icon: Eye,
    keys: ['V'],
    applies: someNodes,
    run: () => toggleMark('preview', true),
  },
  disable: {
    title: 'Disable',
    icon: Ban,
    keys: ['D'],
    applies: someNodes,
    run: () => toggleMark('mode', 'disabled'),
  },
  bypass: {
    title: 'Bypass',
    icon: MoveRight,
    keys: ['B'],
    applies: someNodes,
    run: () => toggleMark('mode', 'bypassed'),
  },
  group: {
    title: 'Group',
    icon: Group,
    keys: ['Ctrl+G'],
    applies: someNodes,
    run: () => edit((graph) => groupNodes(graph, selection())),
  },
  ungroup: {
    title: 'Ungroup',
    icon: Ungroup,
    keys: ['Ctrl+Shift+G'],
    applies: () =>
      currentGraph().groups.some(({ nodes }) => nodes.some((id) => selection().includes(id))),
    run: () => edit((graph) => ungroupNodes(graph, selection())),
  },
  fold: {
    title: 'Fold into a cluster',
    icon: Package,
    keys: ['C'],
    applies: someNodes,
    run: () =>
      editAndSelect((graph) => {
        const { document, id } = foldNodes(graph, registry, selection());
        return { document, ids: [id] };
      }),
  },
  enter: {
    title: 'Open the cluster',
    icon: LogIn,
    keys: ['Enter'],
    applies: isCluster,
    run: () => goTo([...useEditor.getState().path, selection()[0]]),
  },
  unfold: {
    title: 'Unfold the cluster',
    icon: PackageOpen,
    keys: ['Shift+C'],
    applies: isCluster,
    run: () => editAndSelect((graph) => unfoldNode(graph, registry, selection()[0])),
  },
  saveCluster: {
    title: 'Save the cluster as a file',
    icon: FileDown,
    applies: isCluster,
    run: () => saveCluster(selection()[0]),
  },
  alignLeft: {
    title: 'Align left',
    icon: AlignStartVertical,
    keys: ['Shift+ArrowLeft'],
    applies: several,
    run: () => edit((graph) => alignItems(graph, selection(), 0)),
  },
  alignTop: {
    title: 'Align top',
    icon: AlignStartHorizontal,
    keys: ['Shift+ArrowUp'],
    applies: several,
    run: () => edit((graph) => alignItems(graph, selection(), 1)),
  },
  spreadAcross: {
    title: 'Space evenly across',
    icon: AlignHorizontalSpaceAround,
    keys: ['Shift+ArrowRight'],
    applies: several,
    run: () => edit((graph) => spreadItems(graph, selection(), 0)),
  },
  spreadDown: {
    title: 'Space evenly down',
    icon: AlignVerticalSpaceAround,
    keys: ['Shift+ArrowDown'],
    applies: several,
    run: () => edit((graph) => spreadItems(graph, selection(), 1)),
  },
  arrange: { title: 'Arrange', icon: Workflow, keys: ['L'], run: arrangeGraph },
  fit: { title: 'Zoom to fit', icon: Maximize, keys: ['F'], run: () => frameGraph(selection()) },
  pause: { title: 'Pause or resume evaluation', keys: ['P'], run: togglePause },
  open: { title: 'Open', keys: ['Ctrl+O'], run: chooseFilesToOpen },
  save: { title: 'Save', keys: ['Ctrl+S'], run: saveGraph },
  shortcuts: {
    title: 'Shortcuts',
    icon: Keyboard,
    keys: ['?'],
    run: () => showDialog('shortcuts'),
  },
} satisfies Record<string, Command>;

export type CommandName = keyof typeof COMMANDS;

/** The command for a key press, if one applies. */
export function commandFor(event: KeyboardEvent): Command | undefined {
  // Shift is part of how a symbol is typed, and differs between keyboards.
  const isSymbol = /^[^\p{L}]$/u.test(event.key);
  const parts = [
    (event.ctrlKey || event.metaKey) && 'ctrl',
    event.shiftKey && !isSymbol && 'shift',
    event.key,
  ];
  const pressed = parts.filter(Boolean).join('+').toLowerCase();
  const all: Command[] = Object.values(COMMANDS);
  return all.find(
    ({ keys, applies }) =>
      keys?.some((key) => key.toLowerCase() === pressed) && (applies?.() ?? true),
  );
}

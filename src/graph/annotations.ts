// Edits of notes and groups.

import { InputError } from '../base/errors';
import type { GraphDocument, Group, Note } from './document';
import { freeId, ungroupNodes } from './edits';

export function addNote(document: GraphDocument, at: Note['at'], text: string) {
  const note: Note = { id: freeId(document, 'note'), at, size: [240, 96], text };
  return { document: { ...document, notes: [...document.notes, note] }, id: note.id };
}

export function changeNote(
  document: GraphDocument,
  id: string,
  change: Partial<Note>,
): GraphDocument {
  return {
    ...document,
    notes: document.notes.map((note) => (note.id === id ? { ...note, ...change } : note)),
  };
}

export function changeGroup(
  document: GraphDocument,
  id: string,
  change: Partial<Group>,
): GraphDocument {
  return {
    ...document,
    groups: document.groups.map((group) => (group.id === id ? { ...group, ...change } : group)),
  };
}

export function groupNodes(document: GraphDocument, ids: readonly string[]): GraphDocument {
  const nodes = document.nodes.map((node) => node.id).filter((id) => ids.includes(id));
  if (nodes.length === 0) throw new InputError('Select the nodes to group.');
  const { groups } = ungroupNodes(document, nodes);
  return {
    ...document,
    groups: [...groups, { id: freeId(document, 'group'), title: 'Group', nodes }],
  };
}

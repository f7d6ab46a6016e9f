// What the whole page listens for: keys, dropped files, and leaving with unsaved work.

import { removeNodes } from '../graph/edits';
import { saveGraph } from './export-actions';
import { chooseFilesToOpen, openLink, takeFiles } from './file-actions';
import { edit, endGesture, redo, select, undo, useEditor } from './state/document';

function deleteSelection(): void {
  const { selection } = useEditor.getState();
  if (selection.length > 0) edit((document) => removeNodes(document, selection));
}

const SHORTCUTS = new Map([
  ['ctrl+s', saveGraph],
  ['ctrl+o', chooseFilesToOpen],
  ['ctrl+z', undo],
  ['ctrl+shift+z', redo],
  ['ctrl+y', redo],
  ['delete', deleteSelection],
  ['backspace', deleteSelection],
  ['escape', () => select([])],
]);

function onKeyDown(event: KeyboardEvent): void {
  const modifiers = [(event.ctrlKey || event.metaKey) && 'ctrl', event.shiftKey && 'shift'];
  const keys = [...modifiers, event.key.toLowerCase()].filter(Boolean).join('+');
  const field = (event.target as Element).closest<HTMLElement>(
    'input[type=text], input:not([type]), textarea',
  );
  const action = SHORTCUTS.get(keys);
  if (!action || (field && keys !== 'ctrl+s')) return;

  event.preventDefault();
  // What is still being typed belongs in the saved file.
  field?.blur();
  action();
}

function onDragOver(event: DragEvent): void {
  if (!event.dataTransfer?.types.includes('Files')) return;
  event.preventDefault();
  document.body.classList.add('dropping');
}

function onDrop(event: DragEvent): void {
  document.body.classList.remove('dropping');
  if (!event.dataTransfer?.files.length) return;
  event.preventDefault();
  const node = (event.target as Element).closest<HTMLElement>('[data-node]')?.dataset.node;
  void takeFiles([...event.dataTransfer.files], node);
}

export function listenToPage(): void {
  addEventListener('keydown', onKeyDown);
  addEventListener('pointerup', endGesture, true);
  addEventListener('keyup', endGesture, true);
  addEventListener('dragover', onDragOver);
  addEventListener('dragleave', () => document.body.classList.remove('dropping'));
  addEventListener('drop', onDrop);
  addEventListener('hashchange', () => openLink(location.hash));
  addEventListener('beforeunload', (event) => {
    const { history, saved } = useEditor.getState();
    if (history.present !== saved) event.preventDefault();
  });
}

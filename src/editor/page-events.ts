// What the whole page listens for: keys, the clipboard, dropped files and links.

import { copySelection, paste } from './clipboard';
import { commandFor, COMMANDS } from './commands';
import { openLink, takeFiles } from './file-actions';
import { endGesture } from './state/document';
import { useScreen } from './state/screen';
import { commitTyping } from './widgets/typing';

const TEXT_FIELDS = 'input[type=text], input:not([type]), textarea';
/** Controls that use the plain keys themselves. */
const KEYED_CONTROLS = 'input, select, [role=slider], [role=separator]';

function within(event: Event, selector: string): HTMLElement | null {
  return event.target instanceof Element ? event.target.closest(selector) : null;
}

function onKeyDown(event: KeyboardEvent): void {
  const command = commandFor(event);
  const { dialog, isControlsOnly, isExploring } = useScreen.getState();
  const field = within(event, TEXT_FIELDS);
  const hasControl = event.ctrlKey || event.metaKey;
  if (!command || dialog || (field && command !== COMMANDS.save)) return;
  if (
    !hasControl &&
    (isControlsOnly ||
      isExploring ||
      within(event, KEYED_CONTROLS) ||
      document.querySelector(':popover-open'))
  )
    return;
  if (event.key === 'Enter' && within(event, 'button')) return;

  event.preventDefault();
  // What is still being typed belongs in the saved file.
  field?.blur();
  void command.run();
}

function onClipboard(event: ClipboardEvent): void {
  if (within(event, TEXT_FIELDS) || (event.type !== 'paste' && getSelection()?.toString())) return;
  if (event.type === 'paste') paste(event);
  else if (copySelection(event) && event.type === 'cut') COMMANDS.remove.run();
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
  void takeFiles([...event.dataTransfer.files], within(event, '[data-node]')?.dataset.node);
}

export function listenToPage(): void {
  addEventListener('keydown', onKeyDown);
  for (const type of ['copy', 'cut', 'paste'] as const)
    document.addEventListener(type, onClipboard);
  // After the gesture's own handlers, which may make its last edit.
  for (const type of ['pointerup', 'keyup'])
    addEventListener(type, () => setTimeout(endGesture), true);
  addEventListener('pointerdown', endGesture, true);
  addEventListener('dragover', onDragOver);
  addEventListener('dragleave', () => document.body.classList.remove('dropping'));
  addEventListener('drop', onDrop);
  addEventListener('hashchange', () => openLink(location.hash));
  addEventListener('beforeunload', commitTyping);
}

import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '../../viewport/IconButton';
import { showDialog } from '../state/screen';

function openOnce(dialog: HTMLDialogElement | null): void {
  if (!dialog || dialog.open) return;
  dialog.setAttribute('closedby', 'any');
  dialog.showModal();
}

export function Dialog({ title, children }: { title: string; children: ReactNode }) {
  const close = () => showDialog(undefined);
  return (
    <dialog ref={openOnce} className="dialog" aria-label={title} onClose={close}>
      <header>
        <h2>{title}</h2>
        <IconButton icon={X} label="Close" onClick={close} />
      </header>
      <div className="content">{children}</div>
    </dialog>
  );
}

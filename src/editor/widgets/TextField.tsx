import { useState, type ChangeEvent, type KeyboardEvent } from 'react';

interface TextFieldProps {
  readonly label: string;
  readonly value: string;
  readonly placeholder?: string;
  readonly className?: string;
  readonly multiline?: boolean;
  onCommit(text: string): void;
  /** For a field that is there only while it is edited: it takes the focus, and says when it is done. */
  onDone?(): void;
}

/** Text that counts once the user is done with it, so that a half-typed number starts no work. */
export function TextField({ label, value, multiline, onCommit, onDone, ...rest }: TextFieldProps) {
  const [draft, setDraft] = useState<string>();
  const commit = () => {
    if (draft !== undefined && draft !== value) onCommit(draft);
    setDraft(undefined);
    onDone?.();
  };

  const shared = {
    ...rest,
    'aria-label': label,
    value: draft ?? value,
    spellCheck: false,
    autoFocus: onDone !== undefined,
    onChange: (event: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>) =>
      setDraft(event.target.value),
    onBlur: commit,
    onKeyDown: (event: KeyboardEvent) => {
      if (event.key === 'Escape' && onDone) commit();
      else if (event.key === 'Escape') setDraft(undefined);
      if (event.key === 'Enter' && !multiline) commit();
    },
  };
  if (multiline) return <textarea rows={5} {...shared} />;
  return <input type="text" onFocus={(event) => event.target.select()} {...shared} />;
}

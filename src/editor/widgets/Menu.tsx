import type { LucideIcon } from 'lucide-react';
import { useId, type CSSProperties } from 'react';

export interface MenuItem {
  readonly label: string;
  readonly hint?: string;

  action(): unknown;
}

/** A button with a list of actions. The browser's popover closes it on Esc or a click elsewhere. */
export function Menu({
  icon: Icon,
  label,
  items,
}: {
  icon: LucideIcon;
  label: string;
  items: readonly MenuItem[];
}) {
  const id = useId();
  const place = (button: HTMLElement) => {
    const { left, bottom } = button.getBoundingClientRect();
    const style: CSSProperties = { left: `${left}px`, top: `${bottom}px` };
    Object.assign(document.getElementById(id)?.style ?? {}, style);
  };
  return (
    <>
      <button popoverTarget={id} onClick={(event) => place(event.currentTarget)}>
        <Icon /> {label}
      </button>
      <div id={id} popover="auto" className="menu popover">
        {items.map((item) => (
          <button
            key={item.label}
            aria-label={item.label}
            popoverTarget={id}

            onClick={() => void item.action()}
          >
            {item.label} <small>{item.hint}</small>
          </button>
        ))}
      </div>
    </>
  );
}

import type { PointerEvent as ReactPointerEvent } from 'react';

/** Follows the pointer from a press until its release. `onMove` gets how far it has come, in pixels. */
export function followDrag(
  press: PointerEvent | ReactPointerEvent,
  onMove: (x: number, y: number, event: PointerEvent) => void,
  onEnd?: (event: PointerEvent) => void,
): void {
  const listeners = new AbortController();
  const end = (event: PointerEvent) => {
    listeners.abort();
    onEnd?.(event);
  };
  addEventListener(
    'pointermove',
    (event) => onMove(event.clientX - press.clientX, event.clientY - press.clientY, event),
    listeners,
  );
  addEventListener('pointerup', end, listeners);
  addEventListener('pointercancel', end, listeners);
}

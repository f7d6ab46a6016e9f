import type { KeyboardEvent, PointerEvent } from 'react';
import { clamp } from '../../base/math';
import { usePreferences } from '../state/preferences';
import { followDrag } from '../widgets/drag';

const KEY_STEPS: Record<string, number> = {
  ArrowLeft: 0.02,
  ArrowUp: 0.02,
  ArrowRight: -0.02,
  ArrowDown: -0.02,
};

/** The border between two panes. The share is that of the pane to its right or below it. */
export function Splitter({ share, label }: { share: 'viewShare' | 'panelShare'; label: string }) {
  const value = usePreferences((preferences) => preferences[share]);
  const isUpright = share === 'viewShare';
  const set = (next: number) => usePreferences.setState({ [share]: clamp(next, 0.2, 0.75) });
  const onPointerDown = (press: PointerEvent) => {
    press.preventDefault();
    followDrag(press, (x, y) => set(value - (isUpright ? x / innerWidth : y / innerHeight)));
  };
  const onKeyDown = ({ key }: KeyboardEvent) => set(value + (KEY_STEPS[key] ?? 0));

  const role = {
    role: 'separator',
    tabIndex: 0,
    'aria-orientation': isUpright ? 'vertical' : 'horizontal',
  } as const;
  return (
    <div
      className="splitter"
      {...role}
      {...{ onPointerDown, onKeyDown }}
      aria-label={label}
      aria-valuenow={Math.round(100 * value)}
    />
  );
}

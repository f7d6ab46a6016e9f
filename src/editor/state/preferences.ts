import { create } from 'zustand';
import { persist } from 'zustand/middleware';

interface Preferences {
  readonly theme: 'light' | 'dark';
  /** The share of the window's width for the 3D view, and of its height for the panel under that. */
  readonly viewShare: number;
  readonly panelShare: number;
  readonly showsPalette: boolean;
}

/** What the page remembers between visits. */
export const usePreferences = create<Preferences>()(
  persist(
    (): Preferences => ({
      theme: matchMedia('(prefers-color-scheme: light)').matches ? 'light' : 'dark',
      viewShare: 0.38,
      panelShare: 0.37,
      showsPalette: false,
    }),
    { name: 'dauber-preferences' },
  ),
);

interface Screen {
  /** Hides the canvas, for someone who was sent a graph and only wants to use it. */
  readonly isControlsOnly: boolean;
  /** Shows variants in the place of the canvas. */
  readonly isExploring: boolean;
  readonly dialog?: 'gallery' | 'shortcuts';
}

export const useScreen = create<Screen>(() => ({ isControlsOnly: false, isExploring: false }));

export function showDialog(dialog: Screen['dialog']): void {
  useScreen.setState({ dialog });
}

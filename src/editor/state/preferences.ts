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

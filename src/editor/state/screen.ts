import { create } from 'zustand';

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

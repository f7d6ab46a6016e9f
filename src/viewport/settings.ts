import type { PrinterSettings } from '../toolpath/printer/printer';

export const COLOR_MODES = ['role', 'speed', 'width'] as const;

/** A plane at right angles to an axis. What lies on the camera's first side of it is cut away. */
export interface SectionPlane {
  readonly axis: 0 | 1 | 2;
  readonly at: number;
}

/** Looking from the front right and above, these are the sides that face the camera. */
export const CUT_SIDES = [1, -1, 1];

/** How the drawings are to show themselves. */
export interface ViewSettings {
  /** The tops of the lowest and the highest layer that are shown. */
  readonly from: number;
  readonly upTo: number;
  /** The share of the highest layer's moves that have been made. */
  readonly played: number;
  /** For a part that is built in stages, the share of them that are done. */
  readonly built: number;
  readonly colorBy: (typeof COLOR_MODES)[number];
  readonly showsTravel: boolean;
  readonly printer: PrinterSettings;
  readonly section?: SectionPlane;
}

/** The first of some layers that is shown, and the one after the last. */
export function shownRange(
  layers: readonly { z: number }[],
  { from, upTo }: ViewSettings,
): [number, number] {
  const end = layers.filter(({ z }) => z <= upTo).length;
  return [Math.min(layers.filter(({ z }) => z < from).length, end), end];
}

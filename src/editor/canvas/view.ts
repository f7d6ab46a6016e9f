// Which part of the canvas is in sight, for all that must know it or change it.

import { create } from 'zustand';
import { clamp } from '../../base/math';
import type { GraphNode, PortAddress } from '../../graph/document';
import { currentGraph } from '../state/document';
import { itemRectangles, rectangleAround, type Point, type Side } from './layout';

export const ZOOM_RANGE = [0.1, 2.5] as const;
const SNAP = 4;
/** In pixels: left and right, and at the top and the bottom, where the bars float. */
const MARGINS = [28, 52];

export interface View extends Point {
  readonly zoom: number;
}

interface CanvasState {
  readonly view: View;
  /** Where the canvas is in the window. */
  readonly bounds: DOMRect;
  /** The search, with the socket whose wire was dropped to open it. */
  readonly search?: { readonly at: Point; readonly from?: PortAddress & { readonly side: Side } };
}

export const useCanvas = create<CanvasState>(() => ({
  view: { x: 0, y: 0, zoom: 1 },
  bounds: new DOMRect(),
}));

/** In the window, while it is over the canvas. */
export const pointer: { at?: Point } = {};

export function snap(length: number): number {
  return SNAP * Math.round(length / SNAP) + 0;
}

/** The place on the canvas that is under a point of the window. */
export function toCanvas({ x, y }: Point): GraphNode['at'] {
  const { view, bounds } = useCanvas.getState();
  return [
    snap((x - bounds.left - view.x) / view.zoom),
    snap((y - bounds.top - view.y) / view.zoom),
  ];
}

function pointerOrMiddle(): Point {
  const { left, top, width, height } = useCanvas.getState().bounds;
  return pointer.at ?? { x: left + 0.4 * width, y: top + 0.35 * height };
}

export function pastePlace(): GraphNode['at'] {
  return toCanvas(pointerOrMiddle());
}

export function openSearch(
  at = pointerOrMiddle(),
  from?: NonNullable<CanvasState['search']>['from'],
): void {
  useCanvas.setState({ search: { at, from } });
}

export function centerOn({ x, y }: Point, zoom = useCanvas.getState().view.zoom): void {
  const { width, height } = useCanvas.getState().bounds;
  useCanvas.setState({ view: { x: width / 2 - zoom * x, y: height / 2 - zoom * y, zoom } });
}

/** Pans no farther than it takes to show a node. */
export function bringIntoSight(id: string): void {
  const item = itemRectangles(currentGraph()).find((other) => other.id === id);
  if (!item) return;
  const { view, bounds } = useCanvas.getState();
  const panned = (pan: number, start: number, size: number, room: number, margin: number) =>
    Math.max(margin - view.zoom * start, Math.min(pan, room - margin - view.zoom * (start + size)));
  const x = panned(view.x, item.x, item.width, bounds.width, MARGINS[0]);
  const y = panned(view.y, item.y, item.height, bounds.height, MARGINS[1]);
  if (bounds.width > 0) useCanvas.setState({ view: { ...view, x, y } });
}

/** Fits some nodes and notes in the view; with none, the whole graph. */
export function frameGraph(ids: readonly string[] = []): void {
  const shown = itemRectangles(currentGraph()).filter(
    ({ id }) => ids.length === 0 || ids.includes(id),
  );
  const { x, y, width, height } = rectangleAround(shown);
  const { bounds } = useCanvas.getState();
  const fit = Math.min(
    (bounds.width - 2 * MARGINS[0]) / width,
    (bounds.height - 2 * MARGINS[1]) / height,
  );
  centerOn({ x: x + width / 2, y: y + height / 2 }, clamp(fit, ZOOM_RANGE[0], 1));
}

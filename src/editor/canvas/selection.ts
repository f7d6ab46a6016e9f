import { create } from 'zustand';
import { currentGraph, select, useEditor } from '../state/document';
import { followDrag } from '../widgets/drag';
import { itemRectangles, type Rectangle } from './layout';
import { toCanvas } from './view';

/** The box that is being drawn, in units of the canvas. */
export const useMarquee = create<{ box?: Rectangle }>(() => ({}));

/** A press on something that is already selected keeps the rest, so that all can be dragged. */
export function pickItem(id: string, adds: boolean): void {
  const { selection } = useEditor.getState();
  if (!selection.includes(id)) select(adds ? [...selection, id] : [id]);
  else if (adds) select(selection.filter((other) => other !== id));
}

function overlaps(first: Rectangle, second: Rectangle): boolean {
  const across = first.x <= second.x + second.width && second.x <= first.x + first.width;
  return across && first.y <= second.y + second.height && second.y <= first.y + first.height;
}

/** Selects what a box touches. A click is a box that touches nothing. */
export function selectWithBox(press: PointerEvent): void {
  const [startX, startY] = toCanvas({ x: press.clientX, y: press.clientY });
  const draw = (_x: number, _y: number, { clientX, clientY }: PointerEvent) => {
    const [x, y] = toCanvas({ x: clientX, y: clientY });
    const box = {
      x: Math.min(x, startX),
      y: Math.min(y, startY),
      width: Math.abs(x - startX),
      height: Math.abs(y - startY),
    };
    useMarquee.setState({ box });
  };
  followDrag(press, draw, () => {
    const { box } = useMarquee.getState();
    const touched = itemRectangles(currentGraph()).filter((item) => box && overlaps(box, item));
    const kept = press.shiftKey ? useEditor.getState().selection : [];
    useMarquee.setState({ box: undefined });
    select([...new Set([...kept, ...touched.map(({ id }) => id)])]);
  });
}

import { useMemo, type PointerEvent } from 'react';
import { findNode } from '../../graph/document';
import { currentDefinition, useGraph } from '../state/document';
import { followDrag } from '../widgets/drag';
import { itemRectangles, rectangleAround, type Rectangle } from './layout';
import { centerOn, useCanvas } from './view';

const MARGIN = 60;

function useSight(): Rectangle {
  const { view, bounds } = useCanvas();
  return {
    x: -view.x / view.zoom,
    y: -view.y / view.zoom,
    width: bounds.width / view.zoom,
    height: bounds.height / view.zoom,
  };
}

function steer(press: PointerEvent<SVGSVGElement>): void {
  const toCanvas = press.currentTarget.getScreenCTM()?.inverse();
  const lookAt = ({ clientX, clientY }: { clientX: number; clientY: number }) =>
    centerOn(new DOMPoint(clientX, clientY).matrixTransform(toCanvas));
  lookAt(press);
  followDrag(press, (_x, _y, event) => lookAt(event));
}

/** It shows only while some of the graph is out of sight, and so covers none of one that fits. */
export function Minimap() {
  const graph = useGraph();
  const sight = useSight();
  const { all, shapes } = useMemo(() => {
    const items = itemRectangles(graph);
    const drawn = items.map(({ id, ...place }) => {
      const node = findNode(graph, id);
      return (
        <rect
          key={id}
          {...place}
          data-category={(node && currentDefinition(node)?.category) ?? ''}
        />
      );
    });
    return { all: rectangleAround(items), shapes: drawn };
  }, [graph]);

  const both = rectangleAround([all, sight]);
  const fits =
    shapes.length === 0 || (both.width <= sight.width + 1 && both.height <= sight.height + 1);
  const viewBox = [
    all.x - MARGIN,
    all.y - MARGIN,
    all.width + 2 * MARGIN,
    all.height + 2 * MARGIN,
  ].join(' ');
  return (
    <svg
      className="minimap floating"
      aria-label="Minimap"
      style={{ display: fits ? 'none' : undefined }}
      viewBox={viewBox}
      onPointerDown={steer}
    >
      {shapes}
      <rect
        className="sight"
        width={sight.width}
        height={sight.height}
        style={{ transform: `translate(${sight.x}px, ${sight.y}px)`, willChange: 'transform' }}
      />
    </svg>
  );
}

// What some nodes draw under their ports.

import { useEffect, useMemo, useRef } from 'react';
import { range } from '../../base/arrays';
import { mapThrough } from '../../base/mapper';
import { clamp } from '../../base/math';
import type { GraphNode } from '../../graph/document';
import { setValue } from '../../graph/edits';
import { literalOf } from '../../graph/parameters';
import { isList, summarize, type Tree } from '../../graph/values';
import { currentDefinition, edit } from '../state/document';
import { useOutput } from '../state/evaluation';
import { followDrag } from '../widgets/drag';

const MOST_LINES = 200;
const [WIDTH, HEIGHT] = [156, 92];

/** A row for each item, with its place in the lists. */
export function rowsOf(
  tree: Tree,
  most: number,
  place: readonly number[] = [],
): [place: string, text: string][] {
  if (!isList(tree)) return [[place.join('.'), typeof tree === 'string' ? tree : summarize(tree)]];
  const rows: [string, string][] = [];
  for (let index = 0; index < tree.length && rows.length < most; index++) {
    rows.push(...rowsOf(tree[index], most - rows.length, [...place, index]));
  }
  return rows;
}

export function PanelFace({ node }: { node: GraphNode }) {
  const tree = useOutput({ node: node.id, port: 'value' });
  const rows = useMemo(() => (tree === undefined ? [] : rowsOf(tree, MOST_LINES + 1)), [tree]);
  return (
    <div className="face panel-face">
      {rows.slice(0, MOST_LINES).map(([place, text]) => (
        <p key={place}>
          {place && <span>{place}</span>} {text}
        </p>
      ))}
      {rows.length > MOST_LINES && <p>…</p>}
    </div>
  );
}

export function MapperFace({ node }: { node: GraphNode }) {
  const definition = currentDefinition(node);
  const heights = [definition && (literalOf(node, definition, 'curve') as unknown)]
    .flat()
    .map(Number);
  const plot = useRef<SVGSVGElement>(null);
  const set = (point: number, height: number) => {
    const next = heights.with(point, Math.round(100 * clamp(height, 0, 1)) / 100);
    edit((graph) => setValue(graph, { node: node.id, port: 'curve' }, next), `${node.id}.curve`);
  };

  // A native listener, since Rete would take the press for a drag of the node before React saw it.
  useEffect(() => {
    const element = plot.current;
    const grab = (press: PointerEvent) => {
      const toPlot = element?.getScreenCTM()?.inverse();
      const at = ({ clientX, clientY }: PointerEvent) =>
        new DOMPoint(clientX, clientY).matrixTransform(toPlot);
      const point = clamp(
        Math.round((at(press).x / WIDTH) * (heights.length - 1)),
        0,
        heights.length - 1,
      );
      press.stopPropagation();
      followDrag(press, (_x, _y, event) => set(point, 1 - at(event).y / HEIGHT));
    };
    element?.addEventListener('pointerdown', grab);
    return () => element?.removeEventListener('pointerdown', grab);
  });

  if (Object.hasOwn(node.wires, 'curve') || !heights.every(Number.isFinite) || heights.length === 0)
    return <div className="face" />;
  const line = range(41).map(
    (step) => `${(WIDTH * step) / 40},${HEIGHT * (1 - mapThrough(heights, step / 40))}`,
  );
  return (
    <svg
      ref={plot}
      className="face mapper-face"
      viewBox={`-7 -7 ${WIDTH + 14} ${HEIGHT + 14}`}
      aria-label="Curve"
    >
      <polyline points={line.join(' ')} />
      {heights.map((height, point) => (
        <circle
          key={point}
          cx={(WIDTH * point) / (heights.length - 1 || 1)}
          cy={HEIGHT * (1 - height)}
          r={4.5}
        />
      ))}
    </svg>
  );
}

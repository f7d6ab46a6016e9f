import { useEffect, useRef, useState, type CSSProperties } from 'react';
import { createPortal } from 'react-dom';
import { useEditor } from '../state/document';
import { usePreferences } from '../state/preferences';
import { Annotations } from './Annotations';
import { Breadcrumbs, CanvasBar, SelectionBar } from './Bars';
import { BODY_PADDING, FACE_HEIGHT, HEADER_HEIGHT, NODE_WIDTH, ROW_HEIGHT } from './layout';
import { Minimap } from './Minimap';
import { NodeSearch } from './NodeSearch';
import { Palette } from './Palette';
import { useMarquee } from './selection';
import { Surface } from './surface';
import { useCanvas } from './view';
import { Wires } from './Wires';

const SIZES = {
  '--node-width': `${NODE_WIDTH}px`,
  '--header-height': `${HEADER_HEIGHT}px`,
  '--row-height': `${ROW_HEIGHT}px`,
  '--face-height': `${FACE_HEIGHT}px`,
  '--body-padding': `${BODY_PADDING}px`,
} as CSSProperties;

function Marquee() {
  const { box } = useMarquee();
  return (
    box && (
      <div
        className="marquee"
        style={{ left: box.x, top: box.y, width: box.width, height: box.height }}
      />
    )
  );
}

/** Slid by a transform, since a moving background would have the whole canvas painted again. */
function Dots() {
  const { x, y, zoom } = useCanvas((canvas) => canvas.view);
  const pitch = 24 * zoom * (zoom < 0.5 ? 4 : 1);
  const transform = `translate(${x % pitch}px, ${y % pitch}px)`;
  return (
    <div
      className="dots"
      style={{ inset: -pitch, backgroundSize: `${pitch}px ${pitch}px`, transform }}
    />
  );
}

export function Canvas() {
  const container = useRef<HTMLDivElement>(null);
  const [surface, setSurface] = useState<Surface>();
  const search = useCanvas((canvas) => canvas.search);
  const showsPalette = usePreferences((preferences) => preferences.showsPalette);
  const isEmpty = useEditor(({ graph }) => graph.nodes.length + graph.notes.length === 0);

  useEffect(() => {
    const created = container.current && new Surface(container.current);
    setSurface(created ?? undefined);
    // Its nodes are React roots of their own, which cannot be taken down during this one's commit.
    return () => queueMicrotask(() => created?.destroy());
  }, []);

  const underlay = (
    <>
      <Annotations />
      <Wires />
      <Marquee />
    </>
  );
  return (
    <section className="canvas-pane" aria-label="Node graph" style={SIZES}>
      {showsPalette && <Palette />}
      <div className="canvas-frame">
        <Dots />
        <div ref={container} className="canvas" />
        {surface && createPortal(underlay, surface.underlay)}
        {isEmpty && <p className="hint">Double-click to add a node, or drop a mesh here.</p>}
        <Breadcrumbs />
        <SelectionBar />
        <CanvasBar />
        <Minimap />
      </div>
      {search && <NodeSearch {...search} />}
    </section>
  );
}

import { Maximize, Plus } from 'lucide-react';
import { useEffect, useRef, useState, type CSSProperties } from 'react';
import { createPortal } from 'react-dom';
import { addNode } from '../../graph/edits';
import type { RegisteredNode } from '../../graph/registry';
import { currentDocument, edit, select, useEditor } from '../state/document';
import { BODY_PADDING, HEADER_HEIGHT, NODE_WIDTH, ROW_HEIGHT, type Point } from './layout';
import { NodeSearch } from './NodeSearch';
import { Surface } from './surface';
import { Wires } from './Wires';

const SIZES = {
  '--node-width': `${NODE_WIDTH}px`,
  '--header-height': `${HEADER_HEIGHT}px`,
  '--row-height': `${ROW_HEIGHT}px`,
  '--body-padding': `${BODY_PADDING}px`,
} as CSSProperties;

export function Canvas() {
  const container = useRef<HTMLDivElement>(null);
  const [surface, setSurface] = useState<Surface>();
  const [searchAt, setSearchAt] = useState<Point>();
  const isEmpty = useEditor((state) => state.history.present.nodes.length === 0);

  useEffect(() => {
    const element = container.current;
    if (!element) return undefined;
    const created = new Surface(element);
    const listeners = new AbortController();
    const openSearch = (event: MouseEvent) => {
      if (!(event.target as Element).closest('.node'))
        setSearchAt({ x: event.clientX, y: event.clientY });
    };
    element.addEventListener('dblclick', openSearch, listeners);
    addEventListener(
      'keydown',
      (event) => event.key === 'Escape' && created.dropLooseWire(),
      listeners,
    );
    setSurface(created);
    return () => {
      listeners.abort();
      created.destroy();
    };
  }, []);

  const searchInMiddle = () => {
    const box = container.current?.getBoundingClientRect();
    if (box) setSearchAt({ x: box.left + box.width / 3, y: box.top + box.height / 4 });
  };
  const add = (definition: RegisteredNode) => {
    if (!surface || !searchAt) return;
    const added = addNode(currentDocument(), definition, surface.toCanvas(searchAt));
    edit(() => added.document);
    select([added.id]);
    setSearchAt(undefined);
  };

  return (
    <section className="canvas-pane" aria-label="Node graph" style={SIZES}>
      <div ref={container} className="canvas" />
      {surface && createPortal(<Wires />, surface.wireLayer)}
      {isEmpty && <p className="hint">Double-click to add a node, or drop a mesh here.</p>}
      <div className="floating bottom-left">
        <button onClick={searchInMiddle} title="Or double-click the canvas">
          <Plus /> Add node
        </button>
        <button aria-label="Fit the graph" title="Fit the graph" onClick={() => surface?.frame()}>
          <Maximize />
        </button>
      </div>
      {searchAt && <NodeSearch at={searchAt} onPick={add} onClose={() => setSearchAt(undefined)} />}
    </section>
  );
}

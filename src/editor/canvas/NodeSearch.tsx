import { Search } from 'lucide-react';
import { useEffect, useRef, useState, type KeyboardEvent } from 'react';
import { clamp } from '../../base/math';
import { labelOf } from '../../base/wording';
import { findNode, type PortAddress } from '../../graph/document';
import { currentDefinition, currentGraph, useEditor } from '../state/document';
import { NODE_WIDTH, type Point, type Side } from './layout';
import { addOffer } from './Palette';
import { searchOffers, type LooseEnd, type Offer } from './search';
import { toCanvas, useCanvas } from './view';

const WIDTH = 320;
const HEIGHT = 380;

interface NodeSearchProps {
  /** In the window. */
  readonly at: Point;
  readonly from?: PortAddress & { readonly side: Side };
}

function looseEnd(from: NodeSearchProps['from']): LooseEnd | undefined {
  const node = from && findNode(currentGraph(), from.node);
  const spec =
    node && currentDefinition(node)?.[from.side === 'input' ? 'inputs' : 'outputs'][from.port];
  return from && spec && { ...from, spec };
}

const onClose = () => useCanvas.setState({ search: undefined });

export function NodeSearch({ at, from }: NodeSearchProps) {
  const [query, setQuery] = useState('');
  const [active, setActive] = useState(0);
  const input = useRef<HTMLInputElement>(null);
  const matches = searchOffers(
    query,
    useEditor((state) => state.registry),
    looseEnd(from),
  );
  const onPick = (offer: Offer) => {
    const [x, y] = toCanvas(at);
    // A node that feeds the wire goes to the left of where it was dropped.
    addOffer(offer, [from?.side === 'input' ? x - NODE_WIDTH : x, y]);
    onClose();
  };
  useEffect(() => input.current?.focus(), []);

  const onKeyDown = (event: KeyboardEvent) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) setActive(clamp(active + step, 0, matches.length - 1));
    else if (event.key === 'Enter' && matches[active]) onPick(matches[active]);
    else if (event.key === 'Escape') onClose();
    else return;
    event.preventDefault();
  };

  const left = clamp(at.x, 8, innerWidth - WIDTH - 8);
  const top = clamp(at.y, 8, innerHeight - HEIGHT - 8);
  return (
    <div className="node-search popover" style={{ left, top, width: WIDTH, maxHeight: HEIGHT }}>
      <label>
        <Search />
        <input
          ref={input}
          aria-label="Search nodes"
          placeholder={from ? 'Search the nodes that fit' : 'Search, or 0<5<10 for a slider'}
          value={query}
          onChange={(event) => {
            setQuery(event.target.value);
            setActive(0);
          }}
          onKeyDown={onKeyDown}
          onBlur={onClose}
        />
      </label>
      <div className="matches">
        {matches.map((node, index) => (
          <button
            key={`${node.title} ${index}`}
            ref={
              index === active ? (element) => element?.scrollIntoView({ block: 'nearest' }) : null
            }
            tabIndex={-1}
            className={index === active ? 'active' : undefined}
            data-category={node.category}
            onMouseDown={(event) => event.preventDefault()}
            onPointerMove={() => setActive(index)}
            onClick={() => onPick(node)}
          >
            <span className="name">{node.title}</span>
            <span className="category">{labelOf(node.category)}</span>
          </button>
        ))}
      </div>
      <p>{matches[active]?.help ?? 'No node matches.'}</p>
    </div>
  );
}

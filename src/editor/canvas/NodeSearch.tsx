import { Search } from 'lucide-react';
import { useEffect, useRef, useState, type KeyboardEvent } from 'react';
import { clamp } from '../../base/math';
import { labelOf } from '../../base/wording';
import type { RegisteredNode } from '../../graph/registry';
import type { Point } from './layout';
import { searchNodes } from './search';

const WIDTH = 320;
const HEIGHT = 380;

interface NodeSearchProps {
  /** In the window. */
  readonly at: Point;
  onPick(node: RegisteredNode): void;
  onClose(): void;
}

export function NodeSearch({ at, onPick, onClose }: NodeSearchProps) {
  const [query, setQuery] = useState('');
  const [active, setActive] = useState(0);
  const input = useRef<HTMLInputElement>(null);
  const matches = searchNodes(query);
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
          placeholder="Search nodes"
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
            key={node.id}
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

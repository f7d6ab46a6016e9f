import type { PointerEvent } from 'react';
import type { GraphNode } from '../../graph/document';
import { editAndSelect, useEditor } from '../state/document';
import { followDrag } from '../widgets/drag';
import { offersByCategory, type Offer } from './search';
import { pastePlace, toCanvas } from './view';

export function addOffer(offer: Offer, at: GraphNode['at']): void {
  editAndSelect((graph) => {
    const { document, id } = offer.add(graph, at);
    return { document, ids: [id] };
  });
}

/** A release over the canvas adds the node there. One on the button itself is a click. */
function dragOut(press: PointerEvent, offer: Offer): void {
  followDrag(
    press,
    () => document.body.classList.add('carrying'),
    ({ clientX: x, clientY: y }) => {
      document.body.classList.remove('carrying');
      if (document.elementFromPoint(x, y)?.closest('.canvas')) addOffer(offer, toCanvas({ x, y }));
    },
  );
}

export function Palette() {
  const registry = useEditor((state) => state.registry);
  return (
    <nav className="palette" aria-label="Nodes by category">
      {offersByCategory(registry).map(([title, offers], index) => (
        <details key={title} name="palette" open={index === 0} data-category={offers[0].category}>
          <summary>{title}</summary>
          {offers.map((offer, place) => (
            <button
              key={`${offer.title} ${place}`}
              title={offer.help}
              onPointerDown={(press) => dragOut(press, offer)}
              onClick={() => addOffer(offer, pastePlace())}
            >
              {offer.title}
            </button>
          ))}
        </details>
      ))}
    </nav>
  );
}

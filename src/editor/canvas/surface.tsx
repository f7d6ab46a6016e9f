import { createRoot } from 'react-dom/client';
import { ClassicPreset, NodeEditor } from 'rete';
import { AreaPlugin } from 'rete-area-plugin';
import { ConnectionPlugin } from 'rete-connection-plugin';
import { ReactPlugin, type ReactArea2D } from 'rete-react-plugin';
import { clamp } from '../../base/math';
import { findNode, type GraphDocument } from '../../graph/document';
import { moveNodes } from '../../graph/edits';
import { currentDocument, edit, select, useEditor } from '../state/document';
import { nodeRectangle, rectangleAround, type Point } from './layout';
import { NodeCard } from './NodeCard';
import { SocketRegistry, type RegisterSocket } from './Socket';
import { WireFlow, type Schemes } from './wire-flow';
import { LooseWire, useLifted } from './Wires';

type Signals = ReactArea2D<Schemes>;
type AreaEvent = Parameters<Parameters<AreaPlugin<Schemes, Signals>['addPipe']>[0]>[0];

const ZOOM_RANGE = [0.1, 2.5] as const;
const FRAME_MARGIN = 36;
const SNAP = 4;
/** A press that moves less than this many pixels is a click. */
const CLICK_SLOP = 4;
const ANY_SOCKET = new ClassicPreset.Socket('any');

/** Rete's view of the document. It shows the nodes and reports gestures, and holds no state of its own. */
export class Surface {
  /** Where the wires are drawn, under the nodes. */
  readonly wireLayer = document.createElement('div');
  private readonly area: AreaPlugin<Schemes, Signals>;
  private readonly wiring = new ConnectionPlugin<Schemes, Signals>();
  private readonly stopFollowing: () => void;
  private draggedNode?: string;
  private backgroundPress?: Point;
  private addsToSelection = false;

  constructor(private readonly container: HTMLElement) {
    this.area = new AreaPlugin(container);
    this.wiring.addPreset(() => new WireFlow((input) => useLifted.setState({ input })));
    const renderer = new ReactPlugin<Schemes, Signals>({ createRoot });
    renderer.addPreset<Signals>({ render: ({ data }) => this.render(data) });

    new NodeEditor<Schemes>().use(this.area);
    this.area.use(this.wiring);
    this.area.use(renderer);
    this.area.area.content.add(this.wireLayer);
    this.area.addPipe((event) => (this.handle(event) ? event : undefined));
    container.addEventListener(
      'pointerdown',
      (event) => (this.addsToSelection = event.shiftKey),
      true,
    );

    this.stopFollowing = useEditor.subscribe((state, before) => {
      if (state.history.present !== before.history.present) this.show(state.history.present);
      if (state.openings !== before.openings) this.frame();
    });
    this.show(currentDocument());
    this.frame();
  }

  destroy(): void {
    this.stopFollowing();
    for (const id of this.area.nodeViews.keys()) this.area.removeNodeView(id);
    this.area.destroy();
  }

  /** The place on the canvas that is under a point of the window. */
  toCanvas({ x, y }: Point): [number, number] {
    const { left, top } = this.container.getBoundingClientRect();
    const view = this.area.area.transform;
    return [snap((x - left - view.x) / view.k), snap((y - top - view.y) / view.k)];
  }

  /** Fits the whole graph in the view. */
  frame(): void {
    const graph = currentDocument();
    const all = rectangleAround(graph.nodes.map((node) => nodeRectangle(graph, node)));
    const { clientWidth: width, clientHeight: height } = this.container;
    const fit = Math.min(
      (width - 2 * FRAME_MARGIN) / all.width,
      (height - 2 * FRAME_MARGIN) / all.height,
    );
    const zoom = clamp(fit, ZOOM_RANGE[0], 1);
    void this.area.area
      .zoom(zoom)
      .then(() =>
        this.area.area.translate(
          width / 2 - zoom * (all.x + all.width / 2),
          height / 2 - zoom * (all.y + all.height / 2),
        ),
      );
  }

  dropLooseWire(): void {
    this.wiring.drop();
  }

  private show(graph: GraphDocument): void {
    for (const id of this.area.nodeViews.keys())
      if (!findNode(graph, id)) this.area.removeNodeView(id);
    for (const { id, at } of graph.nodes) {
      const known = this.area.nodeViews.get(id);
      const view =
        known ?? this.area.addNodeView(Object.assign(new ClassicPreset.Node(id), { id }));
      if (!known || view.position.x !== at[0] || view.position.y !== at[1])
        void view.translate(...at);
    }
  }

  private readonly registerSocket: RegisterSocket = (element, nodeId, { side, key }) => {
    const data = { type: 'socket', element, nodeId, side, key, payload: ANY_SOCKET } as const;
    void this.area.emit({ type: 'render', data });
    return () => void this.area.emit({ type: 'unmount', data: { element } });
  };

  private render(data: Extract<Signals, { type: 'render' }>['data']) {
    if (data.type === 'node') {
      return (
        <SocketRegistry value={this.registerSocket}>
          <NodeCard id={data.payload.id} />
        </SocketRegistry>
      );
    }
    if (data.type !== 'connection') return null;
    const { source, sourceOutput, target, targetInput } = data.payload;
    if (data.end) {
      return (
        <LooseWire anchor={{ node: source, port: sourceOutput }} side="output" pointer={data.end} />
      );
    }
    const anchor = { node: target, port: targetInput };
    return data.start && <LooseWire anchor={anchor} side="input" pointer={data.start} />;
  }

  /** Returns whether Rete may go on with what it reports. */
  private handle(event: AreaEvent): boolean {
    switch (event.type) {
      case 'nodepicked':
        this.pickNode(event.data.id);
        return true;
      case 'nodetranslate':
        return this.dragNode(event.data.id, event.data.position);
      case 'pointerdown':
        this.backgroundPress = { x: event.data.event.clientX, y: event.data.event.clientY };
        return true;
      case 'pointerup':
        this.release(event.data.event);
        return true;
      case 'zoom':
        event.data.zoom = clamp(event.data.zoom, ...ZOOM_RANGE);
        return event.data.source !== 'dblclick';
      case 'zoomed':
      case 'translated':
        this.moveBackground();
        return true;
      default:
        return true;
    }
  }

  private pickNode(id: string): void {
    const { selection } = useEditor.getState();
    this.draggedNode = id;
    if (!selection.includes(id)) select(this.addsToSelection ? [...selection, id] : [id]);
    else if (this.addsToSelection) select(selection.filter((other) => other !== id));
  }

  /** A drag changes the document, and only the document moves a node. */
  private dragNode(id: string, { x, y }: Point): boolean {
    const at = findNode(currentDocument(), id)?.at;
    if (!at || (at[0] === x && at[1] === y)) return true;
    const shift = [snap(x - at[0]), snap(y - at[1])] as const;
    if (id === this.draggedNode && shift.some(Boolean)) {
      edit((graph) => moveNodes(graph, useEditor.getState().selection, shift), 'move');
    }
    return false;
  }

  private release({ clientX, clientY }: PointerEvent): void {
    const press = this.backgroundPress;
    if (press && Math.hypot(clientX - press.x, clientY - press.y) < CLICK_SLOP) select([]);
    this.draggedNode = this.backgroundPress = undefined;
  }

  private moveBackground(): void {
    const { x, y, k: zoom } = this.area.area.transform;
    const pitch = 24 * zoom * (zoom < 0.5 ? 4 : 1);
    this.container.style.backgroundPosition = `${x}px ${y}px`;
    this.container.style.backgroundSize = `${pitch}px ${pitch}px`;
  }
}

function snap(length: number): number {
  return SNAP * Math.round(length / SNAP) + 0;
}

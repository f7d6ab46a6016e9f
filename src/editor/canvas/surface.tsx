import { createRoot } from 'react-dom/client';
import { ClassicPreset, NodeEditor } from 'rete';
import { AreaPlugin, Drag } from 'rete-area-plugin';
import { ConnectionPlugin } from 'rete-connection-plugin';
import { ReactPlugin, type ReactArea2D } from 'rete-react-plugin';
import { clamp } from '../../base/math';
import { findNode, type GraphDocument } from '../../graph/document';
import { moveNodes } from '../../graph/edits';
import { followDrag } from '../widgets/drag';
import { commitTyping } from '../widgets/typing';
import { currentDefinition, currentGraph, edit, goTo, useEditor } from '../state/document';
import type { Point } from './layout';
import { NodeCard } from './NodeCard';
import { pickItem, selectWithBox } from './selection';
import { SocketRegistry, type RegisterSocket } from './Socket';
import { frameGraph, openSearch, pointer, snap, useCanvas, ZOOM_RANGE, type View } from './view';
import { WireFlow, type Schemes } from './wire-flow';
import { LooseWire, useLifted } from './Wires';

type Signals = ReactArea2D<Schemes>;
type AreaEvent = Parameters<Parameters<AreaPlugin<Schemes, Signals>['addPipe']>[0]>[0];

/** Below this no field can be read, so none is drawn. */
const FAR_ZOOM = 0.35;
const ANY_SOCKET = new ClassicPreset.Socket('any');

/** Rete's view of the document. It shows the nodes and reports gestures, and holds no state of its own. */
export class Surface {
  /** Where groups, notes and wires are drawn, under the nodes. */
  readonly underlay = document.createElement('div');
  private readonly area: AreaPlugin<Schemes, Signals>;
  private readonly wiring = new ConnectionPlugin<Schemes, Signals>();
  private readonly listeners = new AbortController();
  private readonly resizes = new ResizeObserver(() => this.measure());
  private readonly subscriptions: (() => void)[];
  private flow?: WireFlow;
  private draggedNode?: string;
  private addsToSelection = false;
  private isSpaceHeld = false;
  private isSteering = false;

  constructor(private readonly container: HTMLElement) {
    this.area = new AreaPlugin(container);
    this.wiring.addPreset(
      () => (this.flow = new WireFlow((input) => useLifted.setState({ input }))),
    );
    const renderer = new ReactPlugin<Schemes, Signals>({ createRoot });
    renderer.addPreset<Signals>({ render: ({ data }) => this.render(data) });

    new NodeEditor<Schemes>().use(this.area);
    this.area.use(this.wiring);
    this.area.use(renderer);
    this.area.area.content.add(this.underlay);
    this.area.area.setDragHandler(
      new Drag({ down: (press) => this.pans(press), move: () => true }),
    );
    this.area.addPipe((event) => (this.handle(event) ? event : undefined));
    this.listen();

    this.subscriptions = [
      useCanvas.subscribe(({ view }, before) => view !== before.view && void this.steer(view)),
      useEditor.subscribe((state, before) => {
        if (state.graph !== before.graph) this.show(state.graph);
        if (state.openings !== before.openings || state.path !== before.path) frameGraph();
      }),
    ];
    this.resizes.observe(container);
    this.measure();
    this.show(currentGraph());
    frameGraph();
  }

  destroy(): void {
    this.listeners.abort();
    this.resizes.disconnect();
    for (const unsubscribe of this.subscriptions) unsubscribe();
    for (const id of this.area.nodeViews.keys()) this.area.removeNodeView(id);
    this.area.destroy();
  }

  private listen(): void {
    const { container, listeners } = this;
    const early = { capture: true, signal: listeners.signal };
    container.addEventListener('pointerdown', (press) => this.press(press), early);
    container.addEventListener(
      'pointermove',
      ({ clientX: x, clientY: y }) => (pointer.at = { x, y }),
      early,
    );
    container.addEventListener('pointerleave', () => (pointer.at = undefined), listeners);
    container.addEventListener('contextmenu', (event) => event.preventDefault(), listeners);
    container.addEventListener('dblclick', (event) => this.doubleClick(event), listeners);
    addEventListener('keyup', ({ key }) => key === ' ' && (this.isSpaceHeld = false), listeners);
    addEventListener(
      'keydown',
      ({ key, target }) => {
        if (key === ' ' && target === document.body) this.isSpaceHeld = true;
        if (key !== 'Escape') return;
        this.flow?.abandon();
        this.wiring.drop();
      },
      listeners,
    );
  }

  /** The left button selects, as in Grasshopper; any other, a finger, or the space bar pans. */
  private pans(press: PointerEvent): boolean {
    return press.button !== 0 || press.pointerType === 'touch' || this.isSpaceHeld;
  }

  private press(press: PointerEvent): void {
    this.addsToSelection = press.shiftKey;
    // Rete keeps a press from moving the focus, which would leave the keys with the last field.
    if (!(press.target as Element).closest('input, select, textarea')) commitTyping();
    const isOnBackground =
      press.target === this.container || press.target === this.area.area.content.holder;
    if (this.pans(press) && press.pointerType !== 'touch') this.glide(press);
    if (isOnBackground && !this.pans(press) && !this.flow?.getPickedSocket()) selectWithBox(press);
  }

  /** For the length of a pan, the graph is one picture that the browser slides and does not search. */
  private glide(press: PointerEvent): void {
    const { container } = this;
    followDrag(
      press,
      () => {
        container.classList.add('panning');
        container.setPointerCapture(press.pointerId);
      },
      () => container.classList.remove('panning'),
    );
  }

  private doubleClick({ target, clientX: x, clientY: y }: MouseEvent): void {
    if ((target as Element).closest('input, select, button, .note-card, .group')) return;
    const id = document.elementFromPoint(x, y)?.closest<HTMLElement>('[data-node]')?.dataset.node;
    const node = findNode(currentGraph(), id ?? '');
    if (!node) openSearch({ x, y });
    else if (currentDefinition(node)?.cluster) goTo([...useEditor.getState().path, node.id]);
  }

  private measure(): void {
    useCanvas.setState({ bounds: this.container.getBoundingClientRect() });
  }

  /** Brings Rete to a view that was set from outside. */
  private async steer({ x, y, zoom }: View): Promise<void> {
    const { area } = this.area;
    if (area.transform.x === x && area.transform.y === y && area.transform.k === zoom) return;
    this.isSteering = true;
    await area.zoom(zoom);
    this.isSteering = false;
    await area.translate(x, y);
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
        pickItem((this.draggedNode = event.data.id), this.addsToSelection);
        return true;
      case 'nodetranslate':
        return this.dragNode(event.data.id, event.data.position);
      case 'pointerup':
        this.draggedNode = undefined;
        return true;
      case 'zoom':
        event.data.zoom = clamp(event.data.zoom, ...ZOOM_RANGE);
        return event.data.source !== 'dblclick';
      case 'zoomed':
      case 'translated':
        this.publishView();
        return true;
      default:
        return true;
    }
  }

  /** A drag changes the document, and only the document moves a node. */
  private dragNode(id: string, { x, y }: Point): boolean {
    const at = findNode(currentGraph(), id)?.at;
    if (!at || (at[0] === x && at[1] === y)) return true;
    const shift = [snap(x - at[0]), snap(y - at[1])] as const;
    if (id === this.draggedNode && shift.some(Boolean)) {
      edit((graph) => moveNodes(graph, useEditor.getState().selection, shift), 'move');
    }
    return false;
  }

  private publishView(): void {
    const { x, y, k: zoom } = this.area.area.transform;
    if (!this.isSteering) useCanvas.setState({ view: { x, y, zoom } });
    this.container.classList.toggle('far', zoom < FAR_ZOOM);
  }
}

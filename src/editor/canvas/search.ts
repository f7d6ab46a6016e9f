import Fuse from 'fuse.js';
import { labelOf, parseDecimal } from '../../base/wording';
import { portsFit } from '../../graph/accept';
import { addNote } from '../../graph/annotations';
import type { GraphDocument, GraphNode, PortAddress } from '../../graph/document';
import { addNode, connect } from '../../graph/edits';
import type { Port } from '../../graph/ports';
import type { RegisteredNode, Registry } from '../../graph/registry';
import { sliderRange } from '../slider-range';
import type { Side } from './layout';

/** Something that the search can add. */
export interface Offer {
  readonly title: string;
  readonly category: string;
  readonly help: string;
  add(graph: GraphDocument, at: GraphNode['at']): { document: GraphDocument; id: string };
}

/** The socket that a new node is to be wired to. */
export interface LooseEnd extends PortAddress {
  readonly side: Side;
  readonly spec: Port;
}

/** `0<5<10` is a slider's least, present and greatest value; `0<10` and `5` do too. Decimals set its step. */
function parseSlider(query: string): GraphNode['values'] | undefined {
  const parts = query.split('<').map((part) => part.trim());
  const numbers = parts.map(parseDecimal).filter((part) => part !== undefined);
  if (numbers.length !== parts.length || numbers.length > 3) return undefined;

  const [first, last] = [numbers[0], numbers[numbers.length - 1]];
  const reach = 10 ** Math.ceil(Math.log10(2 * Math.abs(first) || 10));
  const [min, max] = numbers.length > 1 ? [first, last] : [first < 0 ? -reach : 0, reach];
  const value = numbers.length === 3 ? numbers[1] : first;
  const decimals = Math.max(...parts.map((part) => /\.(\d*)/.exec(part)?.[1].length ?? 0));
  return min < max && min <= value && value <= max
    ? { min, value, max, step: Number(`1e-${decimals}`) }
    : undefined;
}

/** The key of the port by which a node would take a loose wire: one of the same type, if it has that. */
function portFor(
  node: RegisteredNode,
  { side, spec }: LooseEnd,
): { key: string; isExact: boolean } | undefined {
  const fitting = Object.entries(side === 'output' ? node.inputs : node.outputs).filter(
    ([, port]) => !port.fixed && (side === 'output' ? portsFit(spec, port) : portsFit(port, spec)),
  );
  const plain = fitting.filter(([, port]) => !port.advanced);
  const exact = plain.find(([, port]) => port.type === spec.type);
  const [key] = exact ?? plain[0] ?? fitting.find(([, port]) => port.type === spec.type) ?? [];
  return key === undefined ? undefined : { key, isExact: exact !== undefined };
}

function offerNode(
  registry: Registry,
  node: RegisteredNode,
  values: GraphNode['values'],
  end?: LooseEnd,
): Offer {
  const key = end && portFor(node, end)?.key;
  const add: Offer['add'] = (graph, at) => {
    const added = addNode(graph, node, at, values);
    if (!end || !key) return added;
    const own = { node: added.id, port: key };
    const [output, input] = end.side === 'output' ? [end, own] : [own, end];
    return { ...added, document: connect(added.document, registry, output, input) };
  };
  return { title: node.title, category: node.category, help: node.help, add };
}

/** A slider for an input starts as that input is: with its range, unit and default. */
function sliderLike({ spec }: LooseEnd): GraphNode['values'] {
  const range = sliderRange(spec.slider ?? [0, 10], spec);
  return {
    ...range,
    value: typeof spec.default === 'number' ? spec.default : range.min,
    ...(spec.unit && { unit: spec.unit }),
  };
}

function shorthandOffers(query: string, registry: Registry, end?: LooseEnd): Offer[] {
  const typed = (type: string, values: GraphNode['values'], title: string): Offer[] => {
    const node = registry.get(type);
    return node ? [{ ...offerNode(registry, node, values, end), title }] : [];
  };
  const slider = parseSlider(query);
  if (slider)
    return typed(
      'input.slider',
      slider,
      `Slider from ${slider.min} to ${slider.max}, at ${slider.value}`,
    );
  if (query.startsWith('='))
    return typed('math.expression', { formula: query.slice(1).trim() }, `Expression ${query}`);
  if (!query.startsWith('"')) return [];
  const add: Offer['add'] = (graph, at) => addNote(graph, at, query.slice(1).replace(/"$/, ''));
  return [{ title: 'Note', category: 'note', help: 'Text on the canvas.', add }];
}

/** Whole words and beginnings first, since a typist expects those; then near misses. */
function rankNodes(nodes: readonly RegisteredNode[], query: string): RegisteredNode[] {
  const text = query.toLowerCase();
  const rankOf = ({ title, keywords = [] }: RegisteredNode) =>
    [
      title.toLowerCase() === text,
      title.toLowerCase().startsWith(text),
      keywords.includes(text),
      title.toLowerCase().includes(text),
    ].indexOf(true);
  const sure = nodes.filter((node) => rankOf(node) >= 0).toSorted((a, b) => rankOf(a) - rankOf(b));
  const keys = [{ name: 'title', weight: 4 }, { name: 'keywords', weight: 2 }, 'category'];
  const near = new Fuse(nodes, { keys, threshold: 0.34, ignoreLocation: true })
    .search(text)
    .map(({ item }) => item);
  return [
    ...new Set([
      ...sure,
      ...near,
      ...nodes.filter((node) => node.help.toLowerCase().includes(text)),
    ]),
  ];
}

export function searchOffers(typed: string, registry: Registry, end?: LooseEnd): Offer[] {
  const query = typed.trim();
  const shorthand = shorthandOffers(query, registry, end);
  if (shorthand.length > 0) return shorthand;

  const all = [...registry.values()].toSorted(
    (a, b) => categoryRank(a.category) - categoryRank(b.category),
  );
  const fitting = end ? all.filter((node) => portFor(node, end)) : all;
  const isExact = (node: RegisteredNode) =>
    Number(node.id === 'input.slider' && end?.side === 'input') +
    Number(end !== undefined && portFor(node, end)?.isExact);
  const found =
    query === '' ? fitting.toSorted((a, b) => isExact(b) - isExact(a)) : rankNodes(fitting, query);
  return found.map((node) =>
    offerNode(
      registry,
      node,
      node.id === 'input.slider' && end?.side === 'input' ? sliderLike(end) : {},
      end,
    ),
  );
}

const CATEGORY_ORDER = [
  'input',
  'math',
  'list',
  'curve',
  'solid',
  'mesh',
  'orient',
  'field',
  'region',
  'voronoi',
  'hollow',
  'mechanics',
  'elements',
  'optimize',
  'overhang',
  'anisotropy',
  'fiber',
  'quadtree',
  'space-time',
  'distortion',
  'toolpath',
  'continuous',
  'cluster',
  'output',
];

/** From numbers to G-code. A new folder of nodes comes last. */
function categoryRank(category: string): number {
  return CATEGORY_ORDER.includes(category)
    ? CATEGORY_ORDER.indexOf(category)
    : CATEGORY_ORDER.length;
}

export function offersByCategory(registry: Registry): [title: string, offers: Offer[]][] {
  const offers = searchOffers('', registry);
  const categories = [...new Set(offers.map((offer) => offer.category))];
  return categories.map((category) => [
    labelOf(category),
    offers.filter((offer) => offer.category === category),
  ]);
}

import type { Port, PortValues, Ports } from './ports';
import type { Task } from './tasks';
import type { Json, Tree } from './values';
import { mapValues } from '../base/plain-data';
import type { FileData } from '../formats/file';

export interface NodeContext {
  /** Shows a message on the node, and in reports. The result still counts. */
  warn(message: string | undefined): void;
  /**
   * Reports the share that is done. It yields now and then, and throws once the work is stale. `partial`
   * is some outputs as they stand: the editor shows them meanwhile, and no other node sees them.
   */
  progress(share: number, partial?: Readonly<Record<string, Tree>>): Promise<void>;
  /** Runs a task on each item across the pool, and gives the results in order. */
  map<Item, Shared, Result>(
    task: Task<Item, Shared, Result>,
    items: readonly Item[],
    shared: Shared,
  ): Promise<Awaited<Result>[]>;
  /**
   * Until the node ends, idle workers call a task again and again on memory that it shares with them, unless
   * that gives false. None may come, so the node must never wait for one.
   */
  enlist<Shared>(task: Task<Shared, undefined, boolean>, shared: Shared): void;
  /** In milliseconds. Only for pacing reports and telling how fast the node was: a result must not depend on it. */
  now(): number;
}

/** Brings a saved node from one version of its definition to the next. */
export interface Migration {
  /** Old key to new key. */
  readonly inputs?: Readonly<Record<string, string>>;
  readonly outputs?: Readonly<Record<string, string>>;
  /** Rewrites the saved values, which by then have their new keys. */
  values?(values: Readonly<Record<string, Json>>): Record<string, Json>;
}

export interface Derivation {
  readonly port: Port;
  /** The key of the output that it is made from. */
  readonly from: string;
  derive(value: never): unknown;
}

export interface NodeSpec<Inputs extends Ports, Outputs extends Ports> {
  /** Saved in graphs, like the port keys. */
  readonly id: string;
  readonly title: string;
  readonly help: string;
  /** Other words that people search for. */
  readonly keywords?: readonly string[];
  readonly inputs: Inputs;
  readonly outputs: Outputs;
  /** Further outputs that are large and seldom used. Each is made from another, and only if it is wired. */
  readonly derived?: Readonly<Record<string, Derivation>>;
  /** One for each change that saved graphs need to follow. The node's version is their count plus 1. */
  readonly migrations?: readonly Migration[];
  /**
   * The node's place in the graph's interface. A parameter has the inputs `name` and `value`, and can
   * be set by that name. A result reports its `value` under its `name`. An export's files are written.
   */
  readonly role?: 'parameter' | 'result' | 'export';
  /** What the editor draws on the node under its ports: its output as text, or its `curve` to edit. */
  readonly face?: 'panel' | 'mapper';
  /** Runs beside the engine, not in a worker: for nodes that do next to nothing but call `map`. */
  readonly light?: boolean;
  /** Is quick unless its inputs are large, so that a run from the shell may do without a thread for it. */
  readonly brief?: boolean;
  /** Evaluates `after` first, and then, of the other inputs, only those that `pick` names. */
  readonly lazy?: { readonly after: string; pick(value: Tree): readonly string[] };
  /** What the optional inputs amount to while they are empty, for the editor to show in them. */
  fallbacks?(values: Readonly<Record<string, Json>>): Readonly<Record<string, Json>>;
  /** For a long node that can be frozen: the input that then holds a file, and how that is made from the outputs. */
  readonly bake?: {
    readonly into: string;
    write(outputs: Readonly<Record<string, Tree>>): FileData;
  };
  /** Must change no input and read no clock, page or disk, so that its result can be cached. */
  run(
    inputs: PortValues<Inputs>,
    context: NodeContext,
  ): PortValues<Outputs> | Promise<PortValues<Outputs>>;
}

export interface NodeDefinition extends NodeSpec<Ports, Ports> {
  readonly version: number;
  /** The outputs that `run` gives. `outputs` has the derived ones too. */
  readonly runOutputs: Ports;
}

export function defineNode<Inputs extends Ports, Outputs extends Ports>(
  spec: NodeSpec<Inputs, Outputs>,
): NodeDefinition {
  return {
    ...(spec as NodeSpec<Ports, Ports>),
    version: 1 + (spec.migrations?.length ?? 0),
    runOutputs: spec.outputs,
    outputs: { ...spec.outputs, ...mapValues(spec.derived ?? {}, ({ port }) => port) },
  };
}

/** A derived output as a node of its own, so that it is looped, checked and cached like any other. */
export function derivationNode(
  owner: NodeDefinition,
  key: string,
  derivation: Derivation,
): NodeDefinition {
  return defineNode({
    id: `${owner.id}/${key}`,
    title: owner.title,
    help: derivation.port.help,
    light: true,
    inputs: { source: owner.outputs[derivation.from] },
    outputs: { value: derivation.port },
    run: ({ source }) => ({ value: derivation.derive(source as never) }),
  });
}

import { InputError } from '../base/errors';
import { mapValues, own } from '../base/plain-data';
import { accept, readLiteral } from './accept';
import { definitionOf, type Problem } from './check';
import { compute, type Keyed } from './compute';
import { derivationNode, type NodeDefinition } from './define-node';
import {
  findNode,
  parseAddress,
  type GraphDocument,
  type GraphNode,
  type PortAddress,
} from './document';
import { readReference, type FileSource } from './files';
import { hashOf } from './hash';
import type { Registry } from './registry';
import { Results } from './results';
import type { Executor } from './run-node';
import { isList, type Tree } from './values';
import { foldStates, type NodeState, type NodeStates } from './states';
import { realNodesFor, unfold, type Unfolded } from './unfold';

export interface EngineOptions {
  readonly registry: Registry;
  readonly executor: Executor;
  readonly cacheBytes?: number;
}

export interface EvaluateOptions {
  readonly files: FileSource;
  /** The nodes whose results are wanted. Every result and export, if this is absent. */
  readonly targets?: readonly string[];
  /** Nodes that are not to run, though their cached results still count. */
  readonly stopped?: ReadonlySet<string>;
  readonly signal?: AbortSignal;
  /** Gets the nodes inside clusters, and not the clusters themselves: `foldStates` adds those. */
  onState?(id: string, state: NodeState): void;
}

const DEFAULT_CACHE_BYTES = 1 << 30;

/** Evaluates documents. What one evaluation computes, or is computing, serves all others. */
export class Engine {
  readonly registry: Registry;
  readonly executor: Executor;
  readonly results: Results;

  constructor({ registry, executor, cacheBytes = DEFAULT_CACHE_BYTES }: EngineOptions) {
    this.registry = registry;
    this.executor = executor;
    this.results = new Results(cacheBytes);
  }

  /** Failures stay in the states of their nodes. This rejects only when `signal` aborts. */
  async evaluate(document: GraphDocument, options: EvaluateOptions): Promise<NodeStates> {
    const unfolded = unfold(document, this.registry);
    const wanted = options.targets ?? finalNodes(document, this.registry);
    const targets = wanted.flatMap((id) => realNodesFor(unfolded, id));
    const states = await new Evaluation(this, unfolded, options).run(targets);
    // Nothing is left to take over, and the handover's timer would wait behind the drawing of these results.
    if (!options.signal?.aborted) this.results.stopUnwanted();
    return foldStates(unfolded, states);
  }
}

/** The nodes that a run from the shell evaluates. */
export function finalNodes(document: GraphDocument, registry: Registry): string[] {
  const isResult = (node: GraphNode) => registry.get(node.type)?.role === 'result';
  const isExport = (node: GraphNode) => registry.get(node.type)?.role === 'export';
  const exports = unfold(document, registry).document.nodes.filter(isExport);
  return [...document.nodes.filter(isResult), ...exports].map((node) => node.id);
}

/** Thrown while inputs are gathered, when one of them comes from a node that failed. */
class Blocked extends Error {}

class Evaluation {
  private readonly states = new Map<string, NodeState>();
  private readonly pulls = new Map<string, Promise<NodeState>>();
  private readonly problems: ReadonlyMap<string, Problem>;
  private readonly signal: AbortSignal;
  private readonly document: GraphDocument;

  constructor(
    private readonly engine: Engine,
    { document, problems }: Unfolded,
    private readonly options: EvaluateOptions,
  ) {
    this.document = document;
    this.problems = problems;
    this.signal = options.signal ?? new AbortController().signal;
  }

  async run(targets: readonly string[]): Promise<NodeStates> {
    const broken = [...this.problems].filter(([, problem]) => !problem.dormant).map(([id]) => id);
    await Promise.all([...broken, ...targets].map((id) => this.pull(id)));
    this.signal.throwIfAborted();
    return this.states;
  }

  private report(id: string, state: NodeState): NodeState {
    this.states.set(id, state);
    if (!this.signal.aborted) this.options.onState?.(id, state);
    return state;
  }

  private pull(id: string): Promise<NodeState> {
    // Starting in a later microtask keeps a long chain of nodes off the call stack.
    const pull =
      this.pulls.get(id) ??
      Promise.resolve().then(async () => this.report(id, await this.evaluateNode(id)));
    this.pulls.set(id, pull);
    return pull;
  }

  private async evaluateNode(id: string): Promise<NodeState> {
    const node = findNode(this.document, id);
    const definition = node && definitionOf(node, this.engine.registry);
    const problem = this.problems.get(id);
    if (problem || !definition) {
      return { status: 'failed', error: problem?.message ?? 'The graph has no such node.' };
    }

    this.report(id, { status: 'waiting' });
    try {
      const inputs = await this.gatherInputs(node, definition);
      const report = (state: NodeState) => this.report(id, state);
      return await this.obtain(definition, inputs, report, this.options.stopped?.has(id));
    } catch (error) {
      if (error instanceof Blocked) return { status: 'blocked' };
      if (error instanceof InputError) return { status: 'failed', error: error.message };
      throw error;
    }
  }

  private async obtain(
    definition: NodeDefinition,
    keyed: Record<string, Keyed>,
    report: (state: NodeState) => void,
    isStopped = false,
  ): Promise<NodeState> {
    const { results, executor } = this.engine;
    const key = hashOf([definition.id, definition.version, mapValues(keyed, (input) => input.key)]);
    const cached = results.find(key);
    if (cached) return { ...cached, status: cached.outputs ? 'cached' : 'failed' } as const;

    if (isStopped) return { status: 'stopped' };

    const job = { definition, key, inputs: mapValues(keyed, (input) => input.tree) };
    report({ status: 'running' });
    let soFar: Pick<NodeState, 'outputs'> = {};
    const outcome = await results.obtain(key, (control) => compute(job, executor, control), {
      signal: this.signal,
      onProgress: (progress, partial) => {
        if (partial)
          soFar = {
            outputs: mapValues(partial, (tree, port) => ({
              tree,
              key: `${key}.${port}@${progress}`,
            })),
          };
        report({ status: 'running', progress, ...soFar });
      },
    });
    return { ...outcome, status: outcome.outputs ? 'done' : 'failed' } as const;
  }

  private async output({ node: id, port }: PortAddress): Promise<Keyed> {
    const { outputs } = await this.pull(id);
    if (!outputs) throw new Blocked();
    const owner = this.engine.registry.get(findNode(this.document, id)?.type ?? '');
    const derivation = own(owner?.derived ?? {}, port);
    if (!owner || !derivation) return outputs[port];

    const source = outputs[derivation.from];
    const derived = await this.obtain(
      derivationNode(owner, port, derivation),
      { source },
      () => undefined,
    );
    if (!derived.outputs) throw new InputError(derived.error);
    return derived.outputs.value;
  }

  private async gatherInputs(node: GraphNode, definition: NodeDefinition) {
    let keys = Object.keys(definition.inputs);
    if (definition.lazy) {
      const { after } = definition.lazy;
      const first = await this.input(node, definition, after);
      const picked = first
        ? definition.lazy.pick(accept(first.tree, after, definition.inputs[after]))
        : [];
      keys = keys.filter((key) => key === after || picked.includes(key));
    }

    // All branches finish before a failure counts, so that the sound ones still show their results.
    const settled = await Promise.allSettled(keys.map((key) => this.input(node, definition, key)));
    const inputs: Record<string, Keyed> = {};
    settled.forEach((input, index) => {
      if (input.status === 'rejected') throw input.reason;
      if (input.value) inputs[keys[index]] = input.value;
    });
    return inputs;
  }

  private async input(node: GraphNode, definition: NodeDefinition, key: string) {
    const wire = own(node.wires, key);
    if (wire) return this.output(parseAddress(wire));

    const spec = definition.inputs[key];
    const literal = own(node.values, key) ?? spec.default;
    if (literal === undefined) return undefined;
    const read = readLiteral(literal, key, spec);
    const tree = spec.type === 'file' ? await this.readFiles(read) : read;
    return { tree, key: hashOf(tree) };
  }

  private readFiles(references: Tree): Promise<Tree> {
    if (isList(references)) return Promise.all(references.map((item) => this.readFiles(item)));
    return readReference(references as string, this.document, this.options.files);
  }
}

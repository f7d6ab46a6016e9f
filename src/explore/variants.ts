// A graph as a function from some of its inputs to its results.

import { own } from '../base/plain-data';
import type { FileData } from '../formats/file';
import { definitionOf, interfaceName } from '../graph/check';
import type { GraphDocument, GraphNode } from '../graph/document';
import type { Engine } from '../graph/engine';
import type { FileSource } from '../graph/files';
import { literalOf, nodesInRole } from '../graph/parameters';
import type { Registry } from '../graph/registry';
import { createReport } from '../graph/report';
import { applySetting, isWholeSetting, locateSetting } from '../graph/settings';
import { toJson } from '../graph/values';
import { Recipe } from '../sharing/recipe';
import { SENSES, USUAL, type Goal, type Inputs, type Range, type Row } from './plan';

export interface Subject {
  readonly document: GraphDocument;
  readonly files: FileSource;
  /** The inputs that are varied. */
  readonly names: readonly string[];
}

export interface Made {
  readonly row: Row;
  readonly files: readonly FileData[];
}

function valueOf(node: GraphNode | undefined, registry: Registry, key: string) {
  const definition = node && definitionOf(node, registry);
  return definition && literalOf(node, definition, key);
}

export function resultNames(document: GraphDocument, registry: Registry): string[] {
  return nodesInRole(document, registry, 'result').map(interfaceName);
}

/** What the graph's own Result nodes ask for. */
export function ownGoals(document: GraphDocument, registry: Registry): Goal[] {
  return nodesInRole(document, registry, 'result').flatMap((node) => {
    const sense = SENSES.find((known) => known === own(node.values, 'goal'));
    return sense
      ? { name: interfaceName(node), sense, aim: Number(valueOf(node, registry, 'aim')) }
      : [];
  });
}

/** All that a slider, a choice or a toggle offers. */
export function ownRange(
  document: GraphDocument,
  registry: Registry,
  name: string,
): Range | undefined {
  const { node, spec, address } = locateSetting(document, registry, name);
  const [from, to, listed] = ['min', 'max', 'options'].map((key) =>
    address.port === 'value' ? valueOf(node, registry, key) : undefined,
  );
  const options = spec.type === 'boolean' ? [false, true] : (spec.options ?? listed);
  if (Array.isArray(options)) return { name, options };
  if (typeof from !== 'number' || typeof to !== 'number') return undefined;
  return { name, from, to, count: USUAL.count, isWhole: isWholeSetting(document, registry, name) };
}

export function variantOf(
  document: GraphDocument,
  registry: Registry,
  names: readonly string[],
  inputs: Inputs,
): GraphDocument {
  return names.reduce(
    (graph, name, index) => applySetting(graph, registry, name, inputs[index]),
    document,
  );
}

/** Variants that are evaluated by one engine share all that they have in common. */
export async function evaluateVariant(
  engine: Engine,
  { document, files, names }: Subject,
  { number, inputs }: Pick<Row, 'number' | 'inputs'>,
  signal?: AbortSignal,
) {
  const { registry } = engine;
  const variant = variantOf(document, registry, names, inputs);
  const states = await engine.evaluate(variant, { files, signal });
  const { results, files: made, warnings, errors } = createReport(variant, registry, states);
  const outputs = resultNames(variant, registry).map((name) => {
    const tree = results.get(name);
    return tree === undefined ? null : toJson(tree);
  });
  const row: Row = {
    number,
    inputs,
    outputs,
    warnings,
    ...(errors.length > 0 && { error: errors.join(' ') }),
  };

  const finishFiles = () => {
    const recipe = new Recipe(variant, registry, files);
    return Promise.all((errors.length === 0 ? made : []).map((file) => recipe.attachTo(file)));
  };
  return { row, variant, states, finishFiles };
}

/** The row, and the files that `dauber run` would write. */
export async function makeVariant(...call: Parameters<typeof evaluateVariant>): Promise<Made> {
  const { row, finishFiles } = await evaluateVariant(...call);
  return { row, files: await finishFiles() };
}

import type { FileData } from '../formats/file';
import { interfaceName, nameNode } from './check';
import type { GraphDocument } from './document';
import type { NodeStates } from './states';
import { nodesInRole } from './parameters';
import type { Registry } from './registry';
import { isKind, leavesOf, type Tree } from './values';
import { unfold } from './unfold';

/** What an evaluation gave, in the terms of the graph's interface. */
export interface Report {
  readonly results: ReadonlyMap<string, Tree>;
  readonly files: readonly FileData[];
  readonly warnings: readonly string[];
  readonly errors: readonly string[];
}

/** Numbers the files that share a name, as those of a list do, so that none replaces another. */
function withDistinctNames(files: readonly FileData[]): FileData[] {
  // Some file systems take names that differ only in case for the same.
  const names = files.map((file) => file.name.toLowerCase());
  const taken = new Set(names);
  return files.map((file, index) => {
    if (names.indexOf(names[index]) === names.lastIndexOf(names[index])) return file;
    for (let number = 1; ; number++) {
      const name = file.name.replace(/(\.[^.]*)?$/, `-${number}$1`);
      if (taken.has(name.toLowerCase())) continue;
      taken.add(name.toLowerCase());
      return { ...file, name };
    }
  });
}

export function createReport(
  document: GraphDocument,
  registry: Registry,
  states: NodeStates,
): Report {
  const real = unfold(document, registry).document;
  const outputsOf = (id: string) =>
    Object.values(states.get(id)?.outputs ?? {}).map(({ tree }) => tree);
  const messages = (pick: (id: string) => readonly string[]) =>
    real.nodes.flatMap((node) =>
      pick(node.id).map((text) => `${nameNode(node, registry)}: ${text}`),
    );

  const results = nodesInRole(document, registry, 'result').flatMap((node) =>
    outputsOf(node.id).map((tree) => [interfaceName(node), tree] as const),
  );
  const files = nodesInRole(real, registry, 'export')
    .flatMap((node) => leavesOf(outputsOf(node.id)))
    .filter((value) => isKind(value, 'file'));

  return {
    results: new Map(results),
    files: withDistinctNames(files),
    warnings: messages((id) => states.get(id)?.warnings ?? []),
    errors: messages((id) => [states.get(id)?.error ?? []].flat()),
  };
}

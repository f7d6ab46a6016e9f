import { registry } from '../../../nodes';
import type { RegisteredNode } from '../../graph/registry';

/** Lower is better; nothing if the word does not match. */
function rank(node: RegisteredNode, word: string): number | undefined {
  const title = node.title.toLowerCase();
  const place = [
    title === word,
    title.startsWith(word),
    title.includes(word),
    node.keywords?.some((keyword) => keyword.includes(word)),
    node.category.startsWith(word) || node.help.toLowerCase().includes(word),
  ].indexOf(true);
  return place < 0 ? undefined : place;
}

/** The nodes that match every word of a query, best first. */
export function searchNodes(query: string): RegisteredNode[] {
  const words = query.toLowerCase().match(/\S+/g) ?? [];
  return [...registry.values()]
    .map((node) => ({
      node,
      score: words.reduce((total, word) => total + (rank(node, word) ?? Infinity), 0),
    }))
    .filter(({ score }) => score < Infinity)
    .toSorted((first, second) => first.score - second.score)
    .map(({ node }) => node);
}

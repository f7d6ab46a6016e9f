// Files and links out of the editor.

import { zip } from 'fflate';
import { registry } from '../../nodes';
import { formatList, quote } from '../base/wording';
import { createFile, unshared, type FileData } from '../formats/file';
import { encodeText } from '../formats/text';
import type { GraphDocument } from '../graph/document';
import { writeGraph } from '../graph/graph-file';
import { Recipe } from '../sharing/recipe';
import { browserFiles } from './file-source';
import { currentDocument, currentGraph } from './state/document';
import { notify, notifyOfError } from './state/notices';
import { clusterFile } from '../graph/cluster-edits';

export function download({ name, bytes }: FileData): void {
  const href = URL.createObjectURL(
    new Blob([unshared(bytes)], { type: 'application/octet-stream' }),
  );
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

function currentRecipe(): Recipe {
  return new Recipe(currentDocument(), registry, browserFiles);
}

export function fileStem({ title }: Pick<GraphDocument, 'title'>): string {
  return (
    title
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu)
      ?.join('-') ?? 'graph'
  );
}

/** Browsers hold back a burst of downloads, so several files go as one archive. */
async function zipped(files: readonly FileData[]): Promise<FileData> {
  const entries = Object.fromEntries(files.map(({ name, bytes }) => [name, unshared(bytes)]));
  const bytes = await new Promise<Uint8Array>((resolve, reject) =>
    zip(entries, { level: 1 }, (error, data) => (error ? reject(error) : resolve(data))),
  );
  return createFile(`${fileStem(currentDocument())}.zip`, bytes);
}

export async function downloadResults(files: readonly FileData[]): Promise<void> {
  const recipe = currentRecipe();
  try {
    const finished = await Promise.all(files.map((file) => recipe.attachTo(file)));
    download(finished.length === 1 ? finished[0] : await zipped(finished));
  } catch (error) {
    notifyOfError(error);
  }
}

function saveAsJson(graph: GraphDocument): void {
  download(createFile(`${fileStem(graph)}.json`, encodeText(writeGraph(graph))));
}

export function saveGraph(): void {
  saveAsJson(currentDocument());
}

/** Dropped on any graph, the file adds the cluster to it. */
export function saveCluster(id: string): void {
  saveAsJson(clusterFile(currentGraph(), registry, id));
}

export function saveOnt(): Promise<void> {
  const name = `${fileStem(currentDocument())}.ont`;
  return downloadResults([{ ...createFile(name, new Uint8Array(0)), recipe: 'whole' }]);
}

export async function copyLink(): Promise<void> {
  try {
    const { fragment, leftOut } = await currentRecipe().link();
    const link = new URL(fragment, location.href).href;
    // A page that may not use the clipboard shows the link instead.
    const isCopied = await navigator.clipboard?.writeText(link).then(
      () => true,
      () => false,
    );
    if (!isCopied) prompt('Copy this link:', link);

    const where = isCopied ? 'The link is on the clipboard.' : 'The link holds the whole graph.';
    const missing = ` Send ${formatList(leftOut.map(quote))} with it: that is too big for a link.`;
    notify(leftOut.length > 0 ? where + missing : where, leftOut.length === 0);
  } catch (error) {
    notifyOfError(error);
  }
}

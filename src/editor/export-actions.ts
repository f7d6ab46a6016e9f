// Files and links out of the editor.

import { registry } from '../../nodes';
import { formatList, quote } from '../base/wording';
import { createFile, unshared, type FileData } from '../formats/file';
import { encodeText } from '../formats/text';
import type { GraphDocument } from '../graph/document';
import { writeGraph } from '../graph/graph-file';
import { Recipe } from '../sharing/recipe';
import { browserFiles } from './file-source';
import { currentDocument, useEditor } from './state/document';
import { notify, notifyOfError } from './state/notices';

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

export async function downloadResults(files: readonly FileData[]): Promise<void> {
  const recipe = currentRecipe();
  await Promise.all(files.map((file) => recipe.attachTo(file))).then(
    (all) => all.forEach(download),
    notifyOfError,
  );
}

export function saveGraph(): void {
  const saved = currentDocument();
  download(createFile(`${fileStem(saved)}.json`, encodeText(writeGraph(saved))));
  useEditor.setState({ saved });
}

export function saveOnt(): Promise<void> {
  const name = `${fileStem(currentDocument())}.ont`;
  return downloadResults([{ ...createFile(name, new Uint8Array(0)), recipe: 'whole' }]);
}

export async function copyLink(): Promise<void> {
  try {
    const { fragment, leftOut } = await currentRecipe().link();
    const link = new URL(fragment, location.href).href;
    // A page that may not use the clipboard shows the link in the address bar instead.
    const isCopied = await navigator.clipboard?.writeText(link).then(
      () => true,
      () => false,
    );
    if (!isCopied) history.replaceState(null, '', link);

    const where = isCopied ? 'The link is on the clipboard.' : 'The link is in the address bar.';
    const missing = ` Send ${formatList(leftOut.map(quote))} with it: that is too big for a link.`;
    notify(leftOut.length > 0 ? where + missing : where, leftOut.length === 0);
  } catch (error) {
    notifyOfError(error);
  }
}

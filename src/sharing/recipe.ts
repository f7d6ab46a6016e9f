// A graph squeezed into one string, for a link or for the end of a G-code file.

import { concatenate } from '../base/arrays';
import { fromBase64Url, toBase64Url } from '../base/base64';
import { InputError } from '../base/errors';
import { compress, decompress } from '../formats/compress';
import { createFile, type FileData } from '../formats/file';
import { decodeText, encodeText } from '../formats/text';
import type { GraphDocument } from '../graph/document';
import type { FileSource } from '../graph/files';
import type { Registry } from '../graph/registry';
import { bundleGraph } from './bundle';
import { inLines, writeBlock } from './ont/blocks';
import { writeOnt } from './ont/write';

/** Print hosts look for the totals near the end of a file, and chat programs cut long links. */
const MOST_PACKED_CHARACTERS = 100_000;
/** A file this big is not even tried. */
const MOST_CARRIED_BYTES = 1_500_000;

const BLOCK_START = '; dauber recipe begin';
const BLOCK_END = '; dauber recipe end';
const LINK_PREFIX = '#graph=';

/** The graph that a run or the editor has, in the forms in which it travels. Each is made once. */
export class Recipe {
  private whole?: Promise<string>;
  private squeezed?: Promise<{ text: string; leftOut: readonly string[] }>;

  constructor(
    private readonly document: GraphDocument,
    private readonly registry: Registry,
    private readonly source: FileSource,
  ) {}

  /** The .ont text, with every file. */
  ont(): Promise<string> {
    const { document, registry, source } = this;
    return (this.whole ??= bundleGraph(document, registry, source).then((bundle) =>
      writeOnt(bundle, registry),
    ));
  }

  /** The fragment of a link, and the files that did not fit in it. */
  async link(): Promise<{ fragment: string; leftOut: readonly string[] }> {
    const { text, leftOut } = await this.squeeze();
    return { fragment: LINK_PREFIX + text, leftOut };
  }

  /** Gives a file the recipe that it asks for. */
  async attachTo(file: FileData): Promise<FileData> {
    if (file.recipe === 'whole') return createFile(file.name, encodeText(await this.ont()));
    if (file.recipe !== 'comment') return file;
    const rows = inLines((await this.squeeze()).text, 76).map((row) => `; ${row}`);
    const block = encodeText(['', BLOCK_START, ...rows, BLOCK_END, ''].join('\n'));
    return createFile(file.name, concatenate(Uint8Array, [file.bytes, block]));
  }

  private squeeze() {
    let room = MOST_PACKED_CHARACTERS;
    const fits = (file: FileData): boolean => {
      const length = file.bytes.length > MOST_CARRIED_BYTES ? Infinity : writeBlock(file).length;
      if (length > room) return false;
      room -= length;
      return true;
    };
    return (this.squeezed ??= bundleGraph(this.document, this.registry, this.source, fits).then(
      (bundle) => {
        const text = toBase64Url(compress(encodeText(writeOnt(bundle, this.registry))));
        return { text, leftOut: bundle.leftOut };
      },
    ));
  }
}

function unsqueeze(text: string, what: string): string {
  const packed = fromBase64Url(text);
  const bytes = packed && decompress(packed);
  if (bytes?.length) return decodeText(bytes);
  throw new InputError(`${what} is damaged or cut short.`);
}

/** The .ont text in a link's fragment, if it is one of ours. */
export function ontInFragment(fragment: string): string | undefined {
  return fragment.startsWith(LINK_PREFIX)
    ? unsqueeze(fragment.slice(LINK_PREFIX.length), 'it')
    : undefined;
}

/** Only the start of a line counts, since a note may quote it. */
export function hasRecipe(gcode: string): boolean {
  return gcode.includes(`\n${BLOCK_START}`);
}

/** The .ont text at the end of some G-code, if it has one. */
export function ontInGcode(text: string): string | undefined {
  if (!hasRecipe(text)) return undefined;
  const start = text.lastIndexOf(`\n${BLOCK_START}`) + 1;
  const end = text.indexOf(BLOCK_END, start);
  return unsqueeze(
    end < 0 ? '' : text.slice(start + BLOCK_START.length, end).replace(/[;\s]/g, ''),
    'its recipe',
  );
}

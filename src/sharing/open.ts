import { InputError, prefixFault } from '../base/errors';
import { quote } from '../base/wording';
import type { FileData } from '../formats/file';
import { parseJson } from '../formats/json';
import { hasOntHeading, splitSections } from '../formats/ont-sections';
import { decodeText } from '../formats/text';
import { readThesisOnt } from '../formats/thesis-ont';
import type { GraphDocument } from '../graph/document';
import { documentFromJson } from '../graph/graph-file';
import type { Registry } from '../graph/registry';
import { readGraphOnt } from './ont/read';
import { graphOfThesisFile } from './ont/thesis-graph';
import { hasRecipe, ontInFragment, ontInGcode } from './recipe';

const OPENING_BYTES = 2048;
/** A recipe is at the end of its file, and far shorter than this. */
const RECIPE_BYTES = 4e6;
const GCODE = /^\s*(;|[GM]\d+\b)/;

/** What a file is, by its content or, where that does not tell, by its name. */
export function graphFormatOf({ name, bytes }: FileData): 'json' | 'ont' | 'gcode' | undefined {
  const opening = decodeText(bytes.subarray(0, OPENING_BYTES));
  if (opening.includes('\0')) return undefined;
  if (/^\s*\{\s*"/.test(opening)) return 'json';
  if (GCODE.test(opening)) return 'gcode';
  if (hasOntHeading(opening)) return 'ont';
  return (['json', 'ont', 'gcode'] as const).find((format) =>
    name.toLowerCase().endsWith(`.${format}`),
  );
}

/** Whether a file is meant to be opened as a graph. G-code is, only if it carries a recipe. */
export function holdsGraph(file: FileData): boolean {
  const format = /\.ini$/i.test(file.name) ? undefined : graphFormatOf(file);
  return format === 'gcode'
    ? hasRecipe(decodeText(file.bytes.subarray(-RECIPE_BYTES)))
    : format !== undefined;
}

function readOnt(text: string, name: string, registry: Registry): GraphDocument {
  const sections = splitSections(text);
  if (sections.length === 0) throw new InputError('it is empty.');
  const isGraph = sections.some(({ heading }) => heading === 'GRAPH' || heading === 'NODES');
  return isGraph
    ? readGraphOnt(sections, registry)
    : graphOfThesisFile(readThesisOnt(sections), name, registry);
}

/** Opens graph JSON, either kind of .ont file, or G-code that carries its recipe. */
export function readGraph(file: FileData, registry: Registry): GraphDocument {
  return prefixFault(`Cannot open ${quote(file.name)}: `, () => {
    const format = graphFormatOf(file);
    if (!format)
      throw new InputError('it is not a graph. Give a .json or .ont file, or G-code from Dauber.');
    const text = decodeText(file.bytes);
    if (format === 'json') return documentFromJson(parseJson(text), registry);

    const ont = format === 'ont' ? text : ontInGcode(text);
    if (ont !== undefined) return readOnt(ont, file.name, registry);
    throw new InputError(
      'it is G-code with no recipe: Dauber did not write it, or Recipe was off.',
    );
  });
}

/** The graph in a link's fragment, if it has one. */
export function readLink(fragment: string, registry: Registry): GraphDocument | undefined {
  return prefixFault('Cannot open the link: ', () => {
    const ont = ontInFragment(fragment);
    return ont === undefined ? undefined : readOnt(ont, 'link', registry);
  });
}

import { Parser } from 'saxen';
import { InputError } from '../base/errors';
import { oneLine } from '../base/wording';
import { cutShort, decodeText } from './text';

export type ReadAttribute = (name: string) => string | undefined;

function withoutPrefix(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

/**
 * Calls `visit` for each opening tag, in order. Names lose their namespace prefix, since each
 * program picks its own.
 */
export function visitTags(
  name: string,
  bytes: Uint8Array,
  visit: (tag: string, attribute: ReadAttribute) => void,
): void {
  const parser = new Parser();
  parser.on('error', (error, context) => {
    throw new InputError(`${name} is broken XML at line ${context().line + 1}: ${error.message}.`);
  });
  parser.on('openTag', (tag, readAttributes, decode) => {
    visit(withoutPrefix(tag), (wanted) => {
      const attributes = readAttributes();
      const value =
        attributes[wanted] ??
        Object.entries(attributes).find(([key]) => withoutPrefix(key) === wanted)?.[1];
      return value?.includes('&') ? decode(value) : value;
    });
  });
  parser.parse(decodeText(bytes));
}

export interface XmlElement {
  readonly tag: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: XmlElement[];
  text: string;
}

/** Illustrator defines its namespaces, and sometimes its styles, as entities of the document. */
function withoutDoctype(text: string): string {
  const [doctype = ''] = /<!DOCTYPE[^>[]*(\[[^\]]*\])?\s*>/.exec(text) ?? [];
  const entities = new Map(
    [...doctype.matchAll(/<!ENTITY\s+(\w+)\s+"([^"<]{0,300})"/g)].map(([, name, value]) => [
      name,
      value,
    ]),
  );
  const body = text.replace(doctype, doctype.replace(/[^\n]/g, ''));
  return entities.size > 0
    ? body.replace(/&(\w+);/g, (reference, name: string) => entities.get(name) ?? reference)
    : body;
}

/** The whole document as a tree, for files that are small enough for one. */
export function parseXml(text: string): XmlElement {
  const open: XmlElement[] = [{ tag: '', attributes: {}, children: [], text: '' }];
  const addText = (content: string) => void (open[open.length - 1].text += content);
  const parser = new Parser();
  parser.on('error', (error, context) => {
    throw new InputError(`it is broken XML at line ${context().line + 1}: ${error.message}.`);
  });
  parser.on('openTag', (tag, readAttributes, decode) => {
    // An editor's own attributes, such as sodipodi:cx, must not pass for the standard ones.
    const entries = Object.entries(readAttributes()).map(([name, value]) => [
      name.replace(/^\w+:href$/, 'href'),
      decode(value),
    ]);
    const element = {
      tag: withoutPrefix(tag),
      attributes: Object.fromEntries(entries),
      children: [],
      text: '',
    };
    open[open.length - 1].children.push(element);
    open.push(element);
  });
  parser.on('closeTag', () => void open.pop());
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.parse(withoutDoctype(text));

  const [root] = open[0].children;
  if (!root || open.length > 1) throw cutShort('its XML does not end');
  return root;
}

/** For an attribute or the text of an element. XML can hold no control characters, even escaped. */
export function escapeXml(text: string): string {
  return oneLine(text)
    .replace(/[\p{Cs}\uFFFE\uFFFF]/gu, '')
    .replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

import { InputError } from '../../base/errors';
import { own } from '../../base/plain-data';
import { formatList, formatNumber, formatSize } from '../../base/wording';
import { uniteRings } from '../../geometry/plane/clipper';
import { ringsOf, type Region } from '../../geometry/plane/region';
import { parseXml, type XmlElement } from '../xml';
import { chainLines, cutOutRegion } from './chain';
import { MILLIMETERS_PER, MOST_POINTS, MOST_SHAPES, type Drawing } from './drawing';
import type { Point } from './flatten';
import { linesOfPath, pathDataOf, pixelsOf } from './svg-shapes';

const GROUPS = ['g', 'a', 'switch', 'svg'];
const LEFT_OUT: Readonly<Record<string, string>> = {
  text: 'text',
  flowRoot: 'text',
  image: 'pictures',
};
const INHERITED = ['fill', 'fill-rule', 'visibility'];
const UNFILLED = ['none', 'transparent'];
const DEEPEST = 200;

type Style = Readonly<Record<string, string | undefined>>;

function withoutComments(css: string): string {
  return css.replace(/\/\*[^]*?(\*\/|$)/g, '');
}

function declarationsOf(text: string): [string, string][] {
  return withoutComments(text)
    .split(';')
    .flatMap((declaration) => {
      const [name, value] = declaration.split(':').map((part) => part.trim());
      return value ? [[name, value.replace(/\s*!important/, '')]] : [];
    });
}

function numbersOf(text = ''): number[] {
  return text
    .trim()
    .split(/[\s,]+/)
    .map(Number);
}

/** The transform from a viewBox into a viewport of some size, centered unless it is to be stretched. */
function viewTransform({ attributes }: XmlElement, [width, height]: Point): string {
  const [left, top, boxWidth, boxHeight] = numbersOf(attributes.viewBox);
  if (!(boxWidth > 0 && boxHeight > 0)) return '';
  const ratios = [width / boxWidth, height / boxHeight];
  const fit = attributes.preserveAspectRatio ?? '';
  const even = fit.includes('slice') ? Math.max(...ratios) : Math.min(...ratios);
  const [scaleX, scaleY] = fit.includes('none') ? ratios : [even, even];
  const share = (axis: string) =>
    fit.includes(`${axis}Min`) ? 0 : fit.includes(`${axis}Max`) ? 1 : 0.5;
  const shift = [
    share('x') * (width - scaleX * boxWidth),
    share('Y') * (height - scaleY * boxHeight),
  ];
  return `translate(${shift.join(' ')}) scale(${scaleX} ${scaleY}) translate(${-left} ${-top})`;
}

class SvgWalk {
  readonly filled: Region[] = [];
  readonly filledLines: number[][] = [];
  readonly strokes: number[][] = [];
  readonly leftOut = new Set<string>();
  private readonly byId = new Map<string, XmlElement>();
  /** From style sheets, for selectors that are one class, id or tag. */
  private readonly rules = new Map<string, [string, string][]>();
  private shapeCount = 0;
  private pointCount = 0;

  constructor(
    root: XmlElement,
    private readonly page: Point,
  ) {
    for (const pending = [root]; pending.length > 0;) {
      const element = pending.pop() ?? root;
      if (element.attributes.id) this.byId.set(element.attributes.id, element);
      if (element.tag === 'style') this.addRules(element.text);
      for (const child of element.children) pending.push(child);
    }
  }

  visit(element: XmlElement, outer: string, inherited: Style, depth: number): void {
    if (depth > DEEPEST || ++this.shapeCount > MOST_SHAPES)
      throw new InputError(
        `it has over ${formatNumber(MOST_SHAPES)} shapes, or a group that holds itself.`,
      );
    const { tag, attributes } = element;
    const style = this.styleOf(element, inherited);
    if (style.display === 'none') return;
    const transform = `${outer} ${attributes.transform ?? ''}`;
    const missing =
      own(LEFT_OUT, tag) ??
      ((style['clip-path'] ?? style.mask)?.startsWith('url') ? 'clipping' : undefined);
    if (missing) this.leftOut.add(missing);

    const data = pathDataOf(element, this.page);
    if (data && style.visibility !== 'hidden') this.addShape(linesOfPath(data, transform), style);
    if (tag === 'use') this.follow(element, transform, style, depth);
    else if (GROUPS.includes(tag)) {
      const inner =
        tag === 'svg' && depth > 0
          ? `${transform} ${this.viewportOf(element, element)}`
          : transform;
      for (const child of element.children) this.visit(child, inner, style, depth + 1);
    }
  }

  private follow(use: XmlElement, transform: string, style: Style, depth: number): void {
    const target = this.byId.get((use.attributes.href ?? '').replace(/^#/, ''));
    if (!target) this.leftOut.add('references to other files');
    else if (target.tag === 'symbol')
      this.visit(
        { ...target, tag: 'g' },
        `${transform} ${this.viewportOf(use, target)}`,
        style,
        depth + 1,
      );
    else this.visit(target, `${transform} ${this.viewportOf(use, use)}`, style, depth + 1);
  }

  private viewportOf({ attributes }: XmlElement, content: XmlElement): string {
    const size: Point = [
      pixelsOf(attributes.width) ?? this.page[0],
      pixelsOf(attributes.height) ?? this.page[1],
    ];
    return `translate(${pixelsOf(attributes.x) ?? 0} ${pixelsOf(attributes.y) ?? 0}) ${viewTransform(content, size)}`;
  }

  private addShape(lines: number[][], style: Style): void {
    for (const line of lines) this.pointCount += line.length / 2;
    if (this.pointCount > MOST_POINTS)
      throw new InputError(`it has over ${formatNumber(MOST_POINTS)} points, the limit.`);
    const rings = UNFILLED.includes(style.fill ?? '')
      ? []
      : lines.filter((line) => line.length >= 6).map((line) => new Float64Array(line));
    if (rings.length > 0)
      this.filled.push(uniteRings(rings, style['fill-rule'] === 'evenodd' ? 'evenOdd' : 'nonZero'));
    for (const line of lines) (rings.length > 0 ? this.filledLines : this.strokes).push(line);
  }

  private styleOf({ tag, attributes }: XmlElement, inherited: Style): Style {
    const selectors = [
      tag,
      ...(attributes.class ?? '').split(/\s+/).map((name) => `.${name}`),
      `#${attributes.id}`,
    ];
    return Object.fromEntries([
      ...INHERITED.map((name) => [name, inherited[name]]),
      ...Object.entries(attributes),
      ...selectors.flatMap((selector) => this.rules.get(selector) ?? []),
      ...declarationsOf(attributes.style ?? ''),
    ]);
  }

  private addRules(sheet: string): void {
    for (const rule of withoutComments(sheet).split('}')) {
      const [selectors, body = ''] = rule.split('{');
      for (const selector of selectors.split(',').map((part) => part.trim())) {
        this.rules.set(
          selector,
          [...(this.rules.get(selector) ?? []), ...declarationsOf(body)].slice(-50),
        );
      }
    }
  }
}

/** The page's size in pixels, if the file states it. One side and a viewBox are enough. */
function pageOf({ attributes }: XmlElement): Point | undefined {
  const [, , boxWidth, boxHeight] = numbersOf(attributes.viewBox);
  const [width, height] = [pixelsOf(attributes.width), pixelsOf(attributes.height)];
  const size: Point = [
    width ?? ((height ?? NaN) * boxWidth) / boxHeight,
    height ?? ((width ?? NaN) * boxHeight) / boxWidth,
  ];
  return size[0] > 0 && size[1] > 0 ? size : undefined;
}

/** Filled shapes are united, whatever their color. `unit`, in mm, overrides the size of the page. */
export function readSvg(text: string, unit: number | undefined): Drawing {
  const root = parseXml(text);
  if (root.tag !== 'svg')
    throw new InputError(`it is XML, but not SVG: it begins with <${root.tag}>.`);
  const [, , boxWidth, boxHeight] = numbersOf(root.attributes.viewBox);
  const stated = pageOf(root);
  const userSize: Point =
    boxWidth > 0 && boxHeight > 0 ? [boxWidth, boxHeight] : (stated ?? [0, 0]);
  const page = (unit === undefined && stated) || userSize;
  const scale = unit ?? MILLIMETERS_PER.px;

  const walk = new SvgWalk(root, userSize);
  walk.visit(
    root,
    `scale(${scale} ${-scale}) translate(0 ${-page[1]}) ${viewTransform(root, page)}`,
    {},
    0,
  );
  const strokes = chainLines(walk.strokes);
  const region = uniteRings([...walk.filled, cutOutRegion(strokes)].flatMap(ringsOf));

  const warnings =
    walk.leftOut.size > 0
      ? [`The drawing's ${formatList([...walk.leftOut])} cannot be read. Convert all to paths.`]
      : [];
  if (!stated && unit === undefined) {
    const result =
      page[0] > 0 ? `, which makes the page ${formatSize(page.map((side) => side * scale))}` : '';
    warnings.push(
      `The drawing does not state its size, so a unit is taken as a pixel of 1/96 inch, 0.2646 mm${result}. Set Unit if that is wrong.`,
    );
  }
  return { lines: [...walk.filledLines, ...strokes], region, warnings };
}

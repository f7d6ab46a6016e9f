// The shapes of SVG as path data, and path data as lines.

import svgpath from 'svgpath';
import { InputError } from '../../base/errors';
import { own } from '../../base/plain-data';
import type { XmlElement } from '../xml';
import { CURVE_TOLERANCE, MILLIMETERS_PER } from './drawing';
import { flatten, type Point } from './flatten';

const UNITS = { ...MILLIMETERS_PER, '': MILLIMETERS_PER.px, pc: 25.4 / 6, q: 0.25 };

/** A length in CSS pixels; nothing for a percentage, or a unit that depends on a font. */
export function pixelsOf(text = ''): number | undefined {
  const [, number, unit] =
    /^\s*([-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)\s*([a-z]*)\s*$/i.exec(text) ?? [];
  const millimeters = own(UNITS, unit?.toLowerCase() ?? '?');
  return millimeters && (Number(number) * millimeters) / MILLIMETERS_PER.px;
}

function ellipsePath(x: number, y: number, radiusX: number, radiusY: number): string {
  const half = (toX: number) => `A${radiusX} ${radiusY} 0 0 1 ${toX} ${y}`;
  return radiusX > 0 && radiusY > 0
    ? `M${x - radiusX} ${y}${half(x + radiusX)}${half(x - radiusX)}Z`
    : '';
}

function rectanglePath([x, y, width, height]: number[], roundX: number, roundY: number): string {
  if (width <= 0 || height <= 0) return '';
  const [rx, ry] = [Math.min(roundX || roundY, width / 2), Math.min(roundY || roundX, height / 2)];
  const corner = (alongX: number, alongY: number) =>
    rx > 0 ? `a${rx} ${ry} 0 0 1 ${alongX} ${alongY}` : '';
  return `M${x + rx} ${y}H${x + width - rx}${corner(rx, ry)}V${y + height - ry}${corner(-rx, ry)}H${x + rx}${corner(-rx, -ry)}V${y + ry}${corner(rx, -ry)}Z`;
}

/** Nothing, for an element that is not a shape. `page` is the size that percentages are of. */
export function pathDataOf({ tag, attributes }: XmlElement, page: Point): string | undefined {
  const length = (name: string): number => {
    const text = attributes[name] ?? '0';
    const value = text.trim().endsWith('%')
      ? (parseFloat(text) * page[/y|height/.test(name) ? 1 : 0]) / 100
      : pixelsOf(text);
    if (value !== undefined && Number.isFinite(value)) return value;
    if (text === 'auto') return 0;
    throw new InputError(`a <${tag}> has a ${name} that is not a length.`);
  };
  const points = attributes.points?.trim();
  switch (tag) {
    case 'path':
      return attributes.d ?? '';
    case 'rect':
      return rectanglePath(['x', 'y', 'width', 'height'].map(length), length('rx'), length('ry'));
    case 'circle':
      return ellipsePath(length('cx'), length('cy'), length('r'), length('r'));
    case 'ellipse':
      return ellipsePath(
        length('cx'),
        length('cy'),
        length('rx') || length('ry'),
        length('ry') || length('rx'),
      );
    case 'line':
      return `M${['x1', 'y1', 'x2', 'y2'].map(length).join(' ')}`;
    case 'polygon':
    case 'polyline':
      return points ? `M${points}${tag === 'polygon' ? 'Z' : ''}` : '';
    default:
      return undefined;
  }
}

/** De Casteljau's construction, on control points given as x, y pairs. */
function bezierAt(controls: readonly number[], share: number): Point {
  if (controls.length === 2) return [controls[0], controls[1]];
  return bezierAt(
    controls.slice(2).map((value, index) => controls[index] + share * (value - controls[index])),
    share,
  );
}

/** The subpaths of some path data, after an SVG transform that ends in millimeters. */
export function linesOfPath(data: string, transform: string): number[][] {
  const path = svgpath(data);
  if (path.err)
    throw new InputError(`a path in it is broken: ${path.err.replace('SvgPath: ', '')}.`);
  const lines: number[][] = [];
  let line: number[] = [];
  let isEnded = false;

  path
    .abs()
    .unshort()
    .unarc()
    .transform(transform)
    .iterate(([command, ...numbers], _, x, y) => {
      if (command === 'M') lines.push((line = [...numbers]));
      else if (isEnded) lines.push((line = [x, y]));
      isEnded = command === 'Z' || command === 'z';
      if (isEnded) line.push(line[0], line[1]);
      else if (command === 'H') line.push(numbers[0] ?? x, y);
      else if (command === 'V') line.push(x, numbers[0] ?? y);
      else if (command === 'L') line.push(...numbers);
      else if (command !== 'M')
        flatten(line, (share) => bezierAt([x, y, ...numbers], share), 3, CURVE_TOLERANCE);
    });
  return lines.filter((points) => points.length >= 4);
}

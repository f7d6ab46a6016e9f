import { expect, test } from 'vitest';
import { sum } from '../../src/base/arrays';
import { createFile } from '../../src/formats/file';
import { readGcode } from '../../src/formats/gcode/read';
import { subtract } from '../../src/geometry/plane/clipper';
import { discRegion } from '../../src/geometry/plane/discs';
import { regionArea } from '../../src/geometry/plane/region';
import { measureBeads } from '../../src/toolpath/moves';
import { GENERIC_PRINTER } from '../../src/toolpath/printer/profiles';
import { DISC_LAYER, DISCS, printContours } from '../support/disc-layers';
import { FILAMENT_SECTION } from '../support/gcode';
import { rectangle, type Point } from '../support/plane';

const disc = (x: number, radius: number) => discRegion([{ x, y: 100, radius }]);

test('an annulus is 20 circles and no line, fed by the length of the arc', () => {
  const { lines, arcs, arcLength } = printContours(
    subtract(disc(100, 20), disc(100, 10)),
    0.5,
    true,
  );
  expect(lines).toEqual([]);
  expect(sum(arcs, ({ sweep }) => Math.abs(sweep)) / (2 * Math.PI)).toBeCloseTo(20, 3);
  expect(arcLength).toBeCloseTo(1884.96, 1);
  expect(FILAMENT_SECTION * sum(arcs, ({ fed }) => fed)).toBeCloseTo(1884.96 * 0.5 * 0.2, 1);
});

test('around an off-center hole the gap strokes lie on an ellipse, which is the Voronoi edge', () => {
  const { lines } = printContours(subtract(disc(100, 20), disc(104, 8)), 0.5, true);
  const ends = lines.filter(({ type }) => type === 'Gap fill').map(({ segment: [, to] }) => to);
  expect(ends.length).toBeGreaterThan(10);
  for (const [x, y] of ends)
    expect(Math.abs(Math.hypot(x - 100, y - 100) + Math.hypot(x - 104, y - 100) - 28)).toBeLessThan(
      0.1,
    );
});

test('every point of a contour is its nominal distance from the exact boundary', () => {
  const { lines, arcs } = printContours(DISC_LAYER, 0.45, false);
  const offNominal = ([x, y]: Point) => {
    const depth = Math.min(
      x - 50,
      150 - x,
      y - 50,
      150 - y,
      ...DISCS.map((hole) => Math.hypot(x - hole.x, y - hole.y) - hole.radius),
    );
    return Math.abs((depth % 0.45) - 0.225);
  };
  expect(
    Math.max(...arcs.map(({ startRadius, endRadius }) => Math.abs(startRadius - endRadius))),
  ).toBeLessThan(0.002);
  expect(Math.max(...arcs.map(({ at }) => offNominal(at(0.5))))).toBeLessThan(0.015);
  expect(Math.max(...lines.flatMap(({ segment }) => segment.map(offNominal)))).toBeLessThan(0.015);
});

test('a layer of 21 discs is mostly arcs, in few commands, and is filled once', () => {
  const { moves, lines, arcs, lineLength, arcLength, chordCount } = printContours(
    DISC_LAYER,
    0.45,
    true,
  );
  expect(DISC_LAYER.ends).toHaveLength(22);
  expect(arcLength / (arcLength + lineLength)).toBeGreaterThan(0.6);
  expect(lines.length + arcs.length).toBeLessThan(chordCount / 3);
  expect(Math.abs(measureBeads(moves).area / regionArea(DISC_LAYER) - 1)).toBeLessThan(0.015);
});

test('contours go around an inward corner on an arc about it', () => {
  const { arcs } = printContours(
    subtract(rectangle(90, 90, 20, 20), rectangle(100, 100, 20, 20)),
    1,
    false,
  );
  expect(arcs.slice(0, 4).map(({ startRadius }) => startRadius)).toEqual(
    [0.5, 1.5, 2.5, 3.5].map((radius) => expect.closeTo(radius)),
  );
  for (const { at } of arcs)
    expect(Math.hypot(at(0.5)[0] - 100, at(0.5)[1] - 100) % 1).toBeCloseTo(0.5);
});

test('a report counts lines and arcs by class of length', () => {
  const { text, lines, arcs, lineLength, arcLength } = printContours(DISC_LAYER, 2, false);
  const { columns } = readGcode(
    createFile('part.gcode', Buffer.from(text)),
    GENERIC_PRINTER,
  ).commands;
  const totals = Object.fromEntries(
    columns.map(({ name, values }) => [name, sum([...values], (value) => value)]),
  );
  expect(totals).toMatchObject({
    lines: lines.length,
    arcs: arcs.length,
    lineLength: expect.closeTo(lineLength),
  });
  expect(totals.arcLength / arcLength).toBeCloseTo(1, 2);
  expect(columns[1].values[3]).toBe(lines.filter(({ length }) => length >= 20).length);
});

import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { withBrowser } from '../support/browser';
import { boxChain } from '../support/canvas';
import type { EditorPage } from '../support/editor-page';
import { example } from '../support/engine';
import { heightsOf, partBeads, textOf, type GcodeMove } from '../support/gcode';

const openEditor = withBrowser();
const BED_CENTER = 110;

/** A square of radius 12, raised 8 mm with a twist of 30°, from an empty canvas. */
async function buildVase(): Promise<EditorPage> {
  const editor = await openEditor({ graph: boxChain() });
  await editor.button('New').click();
  const queries = [
    '5<12<30',
    '3<4<9',
    'polygon',
    '2<8<50',
    '0<30<90',
    'extrude',
    'place on',
    'slicer',
    'g-code',
    '0<0<9',
  ];
  for (const [index, query] of queries.entries()) {
    await editor.add(query, 30 + 215 * (index % 4), 120 + 230 * Math.floor(index / 4));
  }
  const [radius, sides, polygon, height, twist, extrude, place, slicer, gcode, none] = (
    await editor.saved()
  ).nodes.map(({ id }) => id);
  for (const [output, input] of [
    [`${radius}.value`, `${polygon}.radius`],
    [`${sides}.value`, `${polygon}.sides`],
    [`${polygon}.curve`, `${extrude}.region`],
    [`${height}.value`, `${extrude}.height`],
    [`${twist}.value`, `${extrude}.twist`],
    [`${extrude}.mesh`, `${place}.mesh`],
    [`${place}.mesh`, `${slicer}.mesh`],
    [`${none}.value`, `${slicer}.topLayers`],
    [`${none}.value`, `${slicer}.infill`],
    [`${slicer}.toolpath`, `${gcode}.toolpath`],
  ]) {
    await editor.wire(output, input);
  }
  return editor;
}

/** How far the corners of a layer are from the vase's axis, and how far they are turned. */
function cornerAt(beads: readonly GcodeMove[], z: number) {
  const polar = beads
    .filter((bead) => bead.z === z)
    .map(({ segment }) => segment[1].map((value) => value - BED_CENTER))
    .map(([x, y]) => ({
      radius: Math.hypot(x, y),
      turn: ((Math.atan2(y, x) * 180) / Math.PI + 360) % 90,
    }))
    .toSorted((a, b) => b.radius - a.radius);
  return { ...polar[0], innermost: polar[polar.length - 1].radius };
}

test('a twisted vase is built by mouse and search, and its G-code is that vase', async () => {
  const beads = partBeads(await (await buildVase()).download('Download part.gcode'));
  const [middle, top] = [4, 8].map((z) => cornerAt(beads, z));
  expect(heightsOf(beads)).toHaveLength(40);
  expect(top.radius).toBeCloseTo(12 - 0.225 * Math.SQRT2, 1);
  expect(top.turn - middle.turn).toBeCloseTo(15, 0);
  expect(top.innermost).toBeGreaterThan(7);
});

test('a list of five radii gives five vases in one download', async () => {
  const editor = await buildVase();
  await editor.add('range', 470, 620);
  await editor.type(editor.node('range').getByLabel('Start'), '8');
  await editor.type(editor.node('range').getByLabel('End'), '16');
  await editor.wire('range.values', 'polygon.radius');

  const files = Object.values(unzipSync(await editor.downloadBytes('Download 5 files')));
  expect(files.map((bytes) => cornerAt(partBeads(textOf(bytes)), 8).radius)).toEqual(
    [8, 10, 12, 14, 16].map((radius) => expect.closeTo(radius - 0.225 * Math.SQRT2, 1)),
  );
});

test('each tool of the 3D view changes the picture, which can be saved', async () => {
  const editor = await openEditor({ graph: example('drawing', { height: 1 }), drawn: true });
  const { page } = editor;
  const seen = new Set<string>();
  for (const act of [
    () => editor.settle(),
    () => page.getByLabel('Color by').selectOption('speed'),
    () => editor.button('Show travel').click(),
    () => editor.button('Section').click(),
    () => page.getByLabel('Standard view').selectOption({ index: 2 }),
    () => editor.dragBy(page.locator('.viewport canvas'), 40, 30),
    () => editor.select('body'),
  ]) {
    await act();
    await editor.settle();
    const picture = await editor.downloadBytes('Save a picture');
    expect(picture.subarray(1, 4).toString()).toBe('PNG');
    expect(seen.has(picture.toString('base64')), String(act)).toBe(false);
    seen.add(picture.toString('base64'));
  }
});

test("Transform's handles move it, in one step", async () => {
  const editor = await openEditor({ graph: example('inspect') });
  await editor.select('transform');
  await editor.settle();
  await editor.dragBy(editor.page.locator('.viewport canvas'), 60, 0);
  expect((await editor.savedNodes()).transform.values.move).toHaveLength(3);
  await editor.press('Control+z');
  expect((await editor.savedNodes()).transform.values).toEqual({});
});

import { expect, test } from 'vitest';
import { direction } from '../../src/base/math';
import { addScaled, dotOf, totalOf } from '../../src/base/numbers';
import { angleBetweenLines, layerSamplerOf } from '../../src/geometry/field/direction-field';
import { gridSampler, viewNamed, type GridValues } from '../../src/geometry/field/grid-field';
import { NodalPlane } from '../../src/geometry/grid/nodal-plane';
import { invertSymmetric, isotropic, MATERIALS, stiffnessIn } from '../../src/mechanics/material';
import { beadMaterialOf, sparseSheet } from '../../src/mechanics/printed-materials';
import { Model } from '../../src/optimize/model';
import { directionsOfDesign } from '../../src/optimize/shape';
import { evaluate, graphOf, type NodeSketch, type Sketches, type Values } from '../support/engine';
import { ALL, gridOf, MOMENT, withWorkspace } from '../support/mechanics';
import { MOLDED, shapeStudy } from '../support/papers/anisotropy';
import { problemOf, runStudy } from '../support/studies';

type Shape = (x: number, y: number) => number;

const SOLID = isotropic({ ...MATERIALS.unit, modulus: 1.93, poisson: 0.2 });
const OFFSET = { model: 'offset', density: 1, reach: 1 };
const plate = (size: number[], conditions: NodeSketch[]) =>
  problemOf(['mechanics.box', { size: [...size, 1], cell: 1, flat: true }], MOLDED, conditions);
const CANTILEVER = plate(
  [80, 60],
  [
    ['mechanics.support', { size: [0, ALL, 0] }],
    ['mechanics.force', { at: [80, 30, 0], size: [0, 8, 0], force: [0.5, -1, 0] }],
  ],
);

/** The compliance, the mass and the thickness of each of some shapes, with their gradients. */
async function measure(
  problem: Sketches,
  model: Values,
  shapes: readonly Shape[],
  outline: Values = {},
) {
  const { outputs } = await evaluate(
    graphOf({
      ...shapeStudy({ columns: 1, model, outline: { holes: 0, ...outline }, thickness: 10 }),
      ...problem,
    }),
    undefined,
    ['problem', 'stiff', 'objective', 'thin'],
  );
  return withWorkspace(async (workspace) => {
    const study = new Model(
      { problem: outputs('problem').problem, workspace, warn: () => undefined },
      ['stiff', 'objective', 'thin'].map((id) => outputs(id).response),
    );
    const [plane, results] = [new NodalPlane(study.setting.problem.grid), []];
    for (const shape of shapes) {
      const [compliance, mass, thickness] = await study.evaluate(plane.tabulate(shape), MOMENT);
      results.push({
        compliance,
        mass,
        thickness,
        plane,
        picture: study.picture(),
        figures: study.notes.figures,
      });
    }
    return results;
  });
}

const viewAt = (picture: GridValues, name: string, x: number, y: number) =>
  gridSampler({ grid: picture.grid, values: viewNamed(picture, name) })(x, y, 0);

test('beads and sparse infill have the published moduli', () => {
  const softness = invertSymmetric(stiffnessIn(beadMaterialOf(SOLID), 2), 3);
  expect([1 / softness[0], 1 / softness[4]]).toEqual([
    expect.closeTo(1.8828, 4),
    expect.closeTo(0.77195, 5),
  ]);
  for (const share of [0.9, 0.75, 0.6])
    expect(1 / invertSymmetric(sparseSheet(SOLID, share), 3)[0]).toBeCloseTo(
      (1.93 * share) / (3 - 2 * share),
      9,
    );
});

test('along an edge at 45°, the stiff axis is not mirrored', async () => {
  const [{ picture }] = await measure(CANTILEVER, OFFSET, [(x, y) => x + y - 100]);
  const entries = ['xx xx', 'yy yy', 'xx yy', 'xy xy', 'xx xy', 'yy xy'].map((name) =>
    viewAt(picture, `stiffness ${name}`, 60, 34),
  );
  expect(entries).toEqual(
    [1.4, 1.4, 0.32, 0.55, -0.295, -0.295].map((entry) => expect.closeTo(entry, 6)),
  );
});

test.each([0, 30, 45])('a bar of offsets at %d° has the modulus of a bead', async (angle) => {
  const { cosine, sine } = direction(angle);
  const complianceOf = async (length: number, model: Values) => {
    const [endY, across] = [20 + length * (sine / cosine), 12 / cosine];
    const problem = plate(
      [length, Math.ceil(endY) + 20],
      [
        ['mechanics.support', { size: [0, ALL, 0] }],
        [
          'mechanics.force',
          { at: [length, endY, 0], size: [0, across, 0], force: [cosine, sine, 0] },
        ],
      ],
    );
    return (
      await measure(problem, model, [(x, y) => Math.abs((y - 20) * cosine - x * sine) - 8])
    )[0].compliance.value;
  };
  // What the two ends add is the same for both lengths, whose ends also lie alike on the grid.
  const lengths = angle === 30 ? [26, 52] : [30, 60];
  const added = (await complianceOf(lengths[1], OFFSET)) - (await complianceOf(lengths[0], OFFSET));
  expect(Math.abs((lengths[1] - lengths[0]) / cosine / 16 / added / 1.8828 - 1)).toBeLessThan(0.05);
});

test('a disc has the mass of its crust and its infill, and is all crust at its edge', async () => {
  const [{ mass, picture }] = await measure(CANTILEVER, { density: 0.6, reach: 2 }, [
    (x, y) => Math.hypot(x - 40, y - 30) - 22.5,
  ]);
  expect(
    mass.value / (4 * Math.PI * 2 * 22.5 + 0.6 * Math.PI * (22.5 * 22.5 - 2 * 2 * 22.5)),
  ).toBeCloseTo(1, 2);
  expect([
    viewAt(picture, 'crust', 62.5, 30),
    viewAt(picture, 'infill', 50, 30),
    viewAt(picture, 'crust', 70, 30),
  ]).toEqual([expect.closeTo(1, 1), 1, 0]);
});

const TAPER: Shape = (x, y) => (Math.abs(y - 30) - 16 + x / 10) / Math.hypot(1, 0.1);

test('only the outline counts, and not the level set around it', async () => {
  const [plain, warped] = await measure(CANTILEVER, {}, [
    TAPER,
    (x, y) => TAPER(x, y) * (2 + Math.sin(x / 15) + y / 40),
  ]);
  for (const key of ['compliance', 'mass'])
    expect(warped[key].value / plain[key].value).toBeCloseTo(1, 2);
});

/** Of the compliance and of the mass: the shape derivative against central differences, for an uneven move. */
async function derivativeErrors(model: Values, turning: boolean): Promise<number[]> {
  const move: Shape = (x, y) =>
    Math.sin((Math.PI * x) / 80) ** 2 * Math.sin(x / 6) * (y > 30 ? 1 : 0.3);
  const moved =
    (step: number): Shape =>
    (x, y) =>
      TAPER(x, y) + step * move(x, y);
  const [here, inward, outward] = await measure(
    CANTILEVER,
    model,
    [TAPER, moved(0.1), moved(-0.1)],
    { turning },
  );
  return (['compliance', 'mass'] as const).map((key) => {
    const predicted = 0.2 * dotOf(here[key].gradient, here.plane.tabulate(move));
    return Math.abs(predicted / (inward[key].value - outward[key].value) - 1);
  });
}

test.each([OFFSET, { density: 0.6 }, { model: 'molded' }])(
  'an uneven move changes %j as the shape derivative says',
  async (model) => {
    expect(Math.max(...(await derivativeErrors(model, true)))).toBeLessThan(0.05);
  },
);

test("without the turning of the beads, the offsets' derivative is at least twice as far off", async () => {
  const [[withTurning], [without]] = [
    await derivativeErrors(OFFSET, true),
    await derivativeErrors(OFFSET, false),
  ];
  expect(without).toBeGreaterThanOrEqual(2 * withTurning);
});

test('a strip of twice the thickness has the analytic mean, and its derivative', async () => {
  const strip =
    (half: number): Shape =>
    (_, y) =>
      Math.abs(y - 30) - half;
  const held = plate(
    [40, 60],
    [
      ['mechanics.support', { size: [0, ALL, 0] }],
      ['mechanics.support', { at: [40, 0, 0], size: [0, ALL, 0], holds: 'x' }],
      ['mechanics.force', { at: [20, 30, 0], size: [0, 0, 0], force: [0, 1, 0] }],
    ],
  );
  const [{ thickness, figures }, thinner, thicker] = await measure(
    held,
    { model: 'molded' },
    [10, 9.9, 10.1].map(strip),
  );
  expect(thickness.value / 2 / 10).toBeCloseTo(Math.sqrt(7 / 12), 2);
  expect(figures['greatest thickness']).toBeCloseTo(20, 0);
  expect(0.2 * totalOf(thickness.gradient)).toBeCloseTo(
    thinner.thickness.value - thicker.thickness.value,
    2,
  );
});

test('the solid cantilever has its known compliance, and offsets are softer within their bounds', async () => {
  const complianceOf = async (model: Values) =>
    (
      await runStudy(shapeStudy({ columns: 160, model, outline: { holes: 0 }, iterations: 0 }))
    ).outputs('compliance').last;
  const [molded, offset] = [await complianceOf({ model: 'molded' }), await complianceOf(OFFSET)];
  expect(molded).toBeCloseTo(20.683, 3);
  expect(offset / molded).toSatisfy((ratio) => ratio > 1 && ratio < 2.51);
});

test('advection moves a circle by what it is told, and redistancing leaves it there', () => {
  const plane = new NodalPlane(gridOf([40, 40]));
  let levels = plane.tabulate((x, y) => (x - 20) ** 2 + (y - 20) ** 2 - 64);
  for (let step = 0; step < 10; step++)
    levels = plane.advect(
      levels,
      levels.map(() => 0.4),
    );
  const errors = addScaled(
    plane.redistance(levels, 99),
    plane.tabulate((x, y) => Math.hypot(x - 20, y - 20) - 12),
    -1,
  );
  expect(Math.max(...errors.map(Math.abs))).toBeLessThan(0.05);
});

test.each([OFFSET, { density: 0.75, reach: 1, angle: 20 }])(
  'a study of %j meets its limit, and is printed as it was analyzed',
  async (model) => {
    const { outputs, objective, results } = await runStudy({
      ...shapeStudy({ columns: 48, model, iterations: 70 }),
      paths: [
        'anisotropy.paths',
        { scale: 100, thickness: 0.2 },
        { density: 'optimize.density', design: 'design.design' },
      ],
    });
    expect(Math.abs(outputs('compliance').last / 40 - 1)).toBeLessThan(0.01);
    expect(objective).toBeLessThan(0.8 * results.start);

    const [{ moves }] = outputs('paths').paths.layers;
    const [directionAt, tally] = [
      layerSamplerOf(directionsOfDesign(results.density)),
      { along: 0, all: 0 },
    ];
    for (let move = 1; move < moves.roles.length; move++) {
      const [from, to] = [move - 1, move].map((index) =>
        moves.points.subarray(3 * index, 3 * index + 3),
      );
      const [step, area] = [
        [to[0] - from[0], to[1] - from[1], 0] as const,
        moves.widths[move] * Math.hypot(to[0] - from[0], to[1] - from[1]),
      ];
      const analyzed = directionAt(
        ((from[0] + to[0]) / 2 - 60) / 100,
        ((from[1] + to[1]) / 2 - 85) / 100,
        0,
      );
      tally.all += area;
      if (angleBetweenLines(step, analyzed) < 15) tally.along += area;
    }
    expect(tally.along / tally.all).toBeGreaterThan(0.75);
    expect(Math.abs(tally.all / 1e4 / outputs('analyzed').last - 1)).toBeLessThan(0.1);
  },
  60_000,
);

test('in a solid, beads follow the edge of their own layer, and then the rasters', async () => {
  const { outputs } = await evaluate(
    graphOf({
      part: ['solid.cylinder', { radius: 10, height: 4 }],
      cells: ['mechanics.voxelize', { cell: 1 }, { shape: 'part.mesh' }],
      slices: ['region.slice', {}, { mesh: 'part.mesh' }],
      beads: [
        'anisotropy.directions',
        { crust: 4, angle: 30 },
        { domain: 'cells.domain', layers: 'slices.layers' },
      ],
    }),
  );
  const directionAt = layerSamplerOf(outputs('beads').direction);
  expect(angleBetweenLines(directionAt(5.5, 5.5, 2), [1, -1, 0])).toBeLessThan(4);
  expect(angleBetweenLines(directionAt(1, 1, 2), [Math.sqrt(3), 1, 0])).toBeLessThan(1e-6);
});

import { join } from 'node:path';
import { boxCenter, boxSize } from '../../src/geometry/box';
import { joinMeshes, meshBox, meshVolume, type Mesh } from '../../src/geometry/mesh/mesh';
import { revolve } from '../../src/geometry/mesh/primitives';
import { cellsOfMesh, countOnes } from '../../src/mechanics/domain';
import { isotropic, MATERIALS } from '../../src/mechanics/material';
import { poseProblem } from '../../src/mechanics/problem';
import { solveProblem } from '../../src/mechanics/solve-part';
import { benchPart, meshAt } from '../support/bench-parts';
import { solveInCalculix } from '../support/calculix';
import { runOutputs } from '../support/command';
import { evaluate, graphOf } from '../support/engine';
import { ALL, force, HOST, relativeError, support } from '../support/mechanics';
import { cube } from '../support/meshes';
import { runWith } from '../support/run-node';
import { simp } from '../support/simp';
import { besoCantilever, runStudy, TWO_PERCENT } from '../support/studies';
import { printHeading, printRow, withScratchFolder } from '../support/suites';

const PUBLISHED_BEAMS = {
  sensitivity: [216.81, 219.52, 222.29],
  density: [233.71, 235.73, 238.31],
};

export async function reproduceBeam(): Promise<void> {
  printHeading(['Filter', 'Grid', 'Ours', 'Published', 'Analyzed again', 'Iterations']);
  await withScratchFolder((folder) => {
    for (const [filter, published] of Object.entries(PUBLISHED_BEAMS)) {
      [60, 150, 300].forEach((length, index) => {
        const grid = `${length}x${length / 3}`;
        const { compliance, iterations } = runOutputs(
          'beam',
          { filter, grid, radius: length / 25 },
          folder,
        );
        printRow([
          filter,
          grid,
          compliance,
          published[index],
          simp('check', 'mbb', join(folder, 'design.vtk')).compliance,
          String(iterations),
        ]);
      });
    }
  });
}

export async function reproduceBeso(): Promise<void> {
  printHeading(['Volume', 'Half of F·U', 'Published', 'Iterations', 'Published']);
  for (const [name, pace, published] of [
    ['2% a step', TWO_PERCENT, '46'],
    ['PID', ['optimize.pid'], '40'],
  ] as const) {
    const { objective, iterations } = await runStudy(besoCantilever([...pace]));
    printRow([name, objective / 2, 30.94, String(iterations), published]);
  }
}

export async function reproduceCalculix(): Promise<void> {
  printHeading(['Part', 'Cells', 'Greatest displacement, mm', 'Greatest difference, % of that']);
  for (const [name, cell] of [
    ['bracket', 1.2],
    ['spot', 2],
  ] as const) {
    const mesh = meshAt(benchPart(name));
    const [{ min, max }, [x, y], [, , height]] = [
      meshBox(mesh),
      boxCenter(meshBox(mesh)),
      boxSize(meshBox(mesh)),
    ];
    const problem = poseProblem(
      cellsOfMesh(mesh, [cell, cell, 0.8 * cell]),
      isotropic(MATERIALS.pla),
      [
        support([x, y, min[2]], [ALL, ALL, height / 10]),
        force([x, y, max[2]], [ALL, ALL, height / 5], [10, 20, -50]),
      ],
    );
    const [{ unknowns: ours }] = (
      await solveProblem(problem, 'elastic', { loadCase: '', solverSteps: 2000 }, HOST)
    ).cases;
    await withScratchFolder((folder) => {
      const theirs = solveInCalculix(problem, MATERIALS.pla, folder);
      const error = relativeError(
        [...theirs.keys()].map((unknown) => ours[unknown]),
        [...theirs.values()],
      );
      const greatest = [...theirs.values()].reduce(
        (most, move) => Math.max(most, Math.abs(move)),
        0,
      );
      printRow([
        name,
        String(countOnes(problem.inside)),
        greatest.toFixed(4),
        (100 * error).toPrecision(1),
      ]);
    });
  }
}

/** Shrink, density, and the published stress factor and strain in thousandths. */
const PUBLISHED_CUBES = [
  [0.9, 0.9, 1.74, 1.74],
  [0.9, 0.8, 2.38, 2.05],
  [0.9, 0.7, 4.85, 2.58],
  [0.8, 0.9, 1.7, 1.71],
  [0.8, 0.8, 2.62, 2.07],
  [0.8, 0.7, 4.24, 2.59],
  [0.7, 0.9, 1.8, 1.73],
  [0.7, 0.8, 3.15, 2.12],
  [0.7, 0.7, 4.08, 2.64],
];

export async function reproduceCompression(): Promise<void> {
  const press = async (mesh: Mesh) =>
    (await runWith('mechanics.compression', { mesh }, { cell: 1.5 })).results;
  printHeading(['Hollows', 'Density', 'Stress factor', 'Published', 'Strain, ‰', 'Published']);
  for (const [shrink, density, stress, strain] of PUBLISHED_CUBES) {
    const { mesh, saved } = await runWith(
      'hollow.spheroids',
      { mesh: cube(100) },
      { shrink, density, wall: 0.2 },
    );
    const ours = await press(mesh);
    printRow([
      `Spheroids shrunk to ${shrink}`,
      1 - saved,
      Number(ours.stressFactor),
      stress,
      1000 * Number(ours.strain),
      strain,
    ]);
  }
  for (const [name, mesh] of await otherHollows()) {
    const ours = await press(mesh);
    printRow([
      name,
      meshVolume(mesh) / 1e6,
      Number(ours.stressFactor),
      '',
      1000 * Number(ours.strain),
      '',
    ]);
  }
}

/** The 100 mm cube with the hollows that the paper compares. */
async function otherHollows(): Promise<[string, Mesh][]> {
  const { outputs, errors } = await evaluate(
    graphOf({
      cube: ['solid.box', { width: 100, depth: 100, height: 100 }],
      spheroid: ['hollow.spheroids', { count: 1, shrink: 0.89, wall: 0.2 }, { mesh: 'cube.mesh' }],
      rhombic: ['hollow.rhombic', { size: 22, wall: 3, innerWall: 4.5 }, { mesh: 'cube.mesh' }],
      side: ['region.section', {}, { mesh: 'cube.mesh' }],
      ellipses: ['hollow.ellipses', { density: 0.53, wall: 3 }, { region: 'side.region' }],
      extruded: ['solid.extrude', { height: 100 }, { region: 'ellipses.region' }],
      cylinders: ['mesh.transform', { rotate: [90, 0, 0] }, { geometry: 'extruded.mesh' }],
    }),
  );
  if (errors.length > 0) throw new Error(errors.join());
  // As tall as the spheroid, and with its 3.6% of the cube.
  const octahedron = revolve(
    [
      [0, 94],
      [24.8, 50],
      [0, 6],
    ],
    4,
  );
  return [
    ['One spheroid', outputs('spheroid').mesh as Mesh],
    ['One octahedron', joinMeshes([outputs('cube').mesh as Mesh, octahedron])],
    ['Rhombic tunnels', outputs('rhombic').mesh as Mesh],
    ['Elliptic cylinders', outputs('cylinders').geometry as Mesh],
  ];
}

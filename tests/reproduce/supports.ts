import { writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { createRandom } from '../../src/base/random';
import { writeMesh } from '../../src/formats/export-mesh';
import { boxDiagonal, byAxis } from '../../src/geometry/box';
import { MeshCaster } from '../../src/geometry/columns/mesh-caster';
import { buildOfPose, posesBy } from '../../src/geometry/landscape';
import { meshBox, meshVolume } from '../../src/geometry/mesh/mesh';
import { inSequence, rotation, scaling, transformMesh } from '../../src/geometry/transform';
import { benchPart, classicPart, meshAt } from '../support/bench-parts';
import { OPTIMIZED, runBuilt } from '../support/built';
import { runOutputs } from '../support/command';
import { columnsUnder, jointStudy, traceStudy, undercutStudy } from '../support/papers/supports';
import { printHeading, printRow, withScratchFolder } from '../support/suites';

export const reproduceTrace = () =>
  withScratchFolder(async (folder) => {
    const cases = [
      [1, 1, 1.29],
      [0.8, 0.62, 1.34],
      [0.6, 0.59, 1.42],
      [0.4, 0.42, 1.56],
    ];
    const runs = await Promise.all(
      cases.map(([share]) => {
        const name = share < 1 ? 'limited' : 'plain';
        const sketches = {
          ...traceStudy(share),
          ...columnsUnder(`${name}.density`),
          written: ['output.vtk', {}, { field: `${name}.density` }] as never,
        };
        return runBuilt(
          sketches,
          { support: `${name}.support`, softness: `${name}.softness`, columns: 'columns.support' },
          join(folder, `${share}`),
        );
      }),
    );
    printHeading([
      'Allowed share',
      'Support over the plain',
      'Published',
      'Measured on the mesh',
      'Compliance over the full part',
      'Published',
    ]);
    runs.forEach(({ support, softness, columns }, index) =>
      printRow([
        cases[index][0],
        support / runs[0].support,
        cases[index][1],
        columns / runs[0].columns,
        softness,
        cases[index][2],
      ]),
    );
  });

export const reproduceUndercut = () =>
  withScratchFolder(async (folder) => {
    const cases = [
      [Infinity, Infinity, 1],
      [2, Infinity, 1.7],
      [4, 0.175, 1.17],
      [3.5, 0.15, 1.28],
      [3, 0.15, 1.29],
      [2.5, 0.15, 1.32],
      [2, 0.15, 1.44],
      [1.5, 0.15, 1.56],
      [1, 0.12, 2],
      [0.8, 0.12, 2.24],
      [0.6, 0.1, 2.37],
      [0.4, 0.1, 2.54],
      [0.2, 0.09, 2.9],
      [0.1, 0.075, 3.12],
    ];
    const results = {
      ...OPTIMIZED,
      undercut: 'measure.undercut',
      sharp: 'measure.sharp',
      gray: 'measure.grayness',
      columns: 'columns.support',
    };
    const runs = await Promise.all(
      cases.map(([limit, gray], index) =>
        runBuilt(undercutStudy({ limit, gray }), results, join(folder, `${index}`)),
      ),
    );
    printHeading([
      'Limit on P',
      'On grayness',
      'P',
      'Sharp P',
      'Grayness',
      'Compliance over the free',
      'Published',
      'Columns over the free',
    ]);
    runs.forEach(({ end, undercut, sharp, gray, columns }, index) =>
      printRow([
        ...cases[index].slice(0, 2),
        undercut.toFixed(3),
        sharp,
        gray.toFixed(4),
        end / runs[0].end,
        cases[index][2],
        columns / runs[0].columns,
      ]),
    );
  });

export const reproduceJoint = () =>
  withScratchFolder(async (folder) => {
    const cases = [
      {},
      { start: 90, move: 0 },
      { start: 0, move: 0 },
      { start: 45 },
      { start: 90 },
      { start: 135 },
    ];
    const results = { ...OPTIMIZED, x: 'along.x', y: 'along.y', columns: 'columns.onPart' };
    const runs = await Promise.all(
      cases.map((settings, index) =>
        runBuilt(jointStudy(settings), results, join(folder, `${index}`)),
      ),
    );
    printHeading([
      'Run',
      'Ends at, °',
      'Compliance',
      'Over the free',
      'Published',
      'Columns on the part, over the free built up',
    ]);
    runs.forEach(({ end, x, y, columns }, index) =>
      printRow([
        JSON.stringify(cases[index]),
        (180 * Math.atan2(y, x)) / Math.PI,
        end,
        (end / runs[0].end).toFixed(3),
        [1, 1.25, 1, 1, 1, 1][index],
        columns / runs[0].columns,
      ]),
    );
  });

/** Each part is turned at random first. */
export const reproduceOrient = () =>
  withScratchFolder((folder) => {
    const random = createRandom(12);
    const paths = [benchPart('bracket'), classicPart('rocker-arm'), classicPart('fandisk')];
    printHeading(['Part', 'Support before, % of its volume', 'After', 'Best of a sweep at 5°']);
    for (const path of paths.flatMap((part) => [part, part])) {
      const given = meshAt(path);
      const mesh = transformMesh(
        given,
        inSequence(
          scaling(byAxis(() => 80 / boxDiagonal(meshBox(given)))),
          rotation(byAxis(() => 360 * random())),
        ),
      );
      writeFileSync(join(folder, 'turned.stl'), writeMesh(mesh, 'stl', 'turned'));
      const { supportBefore, supportAfter } = runOutputs(
        'orient',
        { model: join(folder, 'turned.stl') },
        folder,
      );
      const caster = new MeshCaster(mesh);
      const least = Math.min(
        ...posesBy(5, true).poses.map(
          (pose) => caster.cast({ build: buildOfPose(pose), overhang: 45, rays: 200 }).volume,
        ),
      );
      printRow([
        basename(path),
        ...[supportBefore, supportAfter, least].map((volume) => (100 * volume) / meshVolume(mesh)),
      ]);
    }
  });

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createFile } from '../../src/formats/file';
import { readGcode } from '../../src/formats/gcode/read';
import { writeStl } from '../../src/formats/stl';
import { sphereMesh } from '../../src/geometry/mesh/primitives';
import { GENERIC_PRINTER } from '../../src/toolpath/printer/profiles';
import { benchPart } from '../support/bench-parts';
import { runCommand, type Settings } from '../support/command';
import { printHeading, printRow, withScratchFolder } from '../support/suites';
import { inTurn, peakMegabytes, timeProcess } from './measure';
import { curaEngine, fetchCuraDefinitions, prusaSlicer } from './peers';

const PARTS = ['bracket', 'spot', 'bunny', 'benchy'];

/** Like the peers here, it does not slow down for cooling, overhangs or bridges. */
const AS_PEERS = { 'machine.layerTime': 0, 'machine.overhangSpeed': 50, 'machine.bridgeSpeed': 50 };

function dauber(model: string, folder: string, settings: Settings = AS_PEERS): string[] {
  return runCommand('print', { model, ...settings }, folder);
}

/** Ours, PrusaSlicer's and CuraEngine's. */
function commandsFor(part: string, folder: string) {
  const model = benchPart(part);
  const outputs = ['part', 'prusa', 'cura'].map((name) => join(folder, `${name}.gcode`));
  return {
    outputs,
    commands: [
      dauber(model, folder),
      prusaSlicer(model, outputs[1]),
      curaEngine(model, outputs[2], folder),
    ],
  };
}

/** The whole `dauber run print` process beside the peers'. */
export async function benchSlicing(): Promise<void> {
  printHeading([
    'Part',
    'Dauber, s',
    'PrusaSlicer, s',
    'Ratio',
    'CuraEngine, s',
    'Ratio',
    "Memory against PrusaSlicer's",
  ]);
  await withScratchFolder((folder) => {
    fetchCuraDefinitions(folder);
    for (const part of PARTS) {
      const { commands } = commandsFor(part, folder);
      const [ours, prusa, cura] = inTurn(commands.map((command) => () => timeProcess(command)));
      printRow([
        part,
        ours,
        prusa,
        ours / prusa,
        cura,
        ours / cura,
        peakMegabytes(commands[0]) / peakMegabytes(commands[1]),
      ]);
    }
  });
}

function statedSeconds(gcode: string): number {
  const [, time = ''] = /estimated printing time \(normal mode\) = (.*)/.exec(gcode) ?? [];
  return [...time.matchAll(/(\d+)([hms])/g)].reduce(
    (total, [, count, unit]) => total + Number(count) * 60 ** 'smh'.indexOf(unit),
    0,
  );
}

/** Off by default. With them, PrusaSlicer travels and retracts by the same rules as Dauber and Cura. */
const STAYING_INSIDE = ['--avoid-crossing-perimeters', '--only-retract-when-crossing-perimeters'];

/** What each slicer's G-code measures, as Print Report reads it. */
export async function benchTravel(): Promise<void> {
  printHeading([
    'Part',
    'Travel, m: ours / PrusaSlicer / the same, staying inside / CuraEngine',
    'Retractions',
    "Our estimate against PrusaSlicer's, for its G-code",
  ]);
  await withScratchFolder((folder) => {
    fetchCuraDefinitions(folder);
    for (const part of PARTS) {
      const { commands, outputs } = commandsFor(part, folder);
      const inside = join(folder, 'inside.gcode');
      [...commands, [...prusaSlicer(benchPart(part), inside), ...STAYING_INSIDE]].forEach(
        timeProcess,
      );
      const prints = outputs
        .toSpliced(2, 0, inside)
        .map((path) => readGcode(createFile(path, readFileSync(path)), GENERIC_PRINTER));
      printRow([
        part,
        prints.map(({ travel }) => (travel / 1000).toFixed(1)).join(' / '),
        prints.map(({ retractions }) => retractions).join(' / '),
        prints[1].seconds / statedSeconds(readFileSync(outputs[1], 'utf8')),
      ]);
    }
  });
}

/** A ball of 80 mm, in a file with about this many triangles. */
function writeBall(folder: string, triangles: number): string {
  const path = join(folder, `ball-${triangles}.stl`);
  writeFileSync(path, writeStl(sphereMesh(40, 2 * Math.ceil(Math.sqrt(triangles) / 2) + 2)));
  return path;
}

export async function benchScaling(): Promise<void> {
  printHeading(['Measure', 'This', 'Against', 'Ratio']);
  await withScratchFolder((folder) => {
    const [small, large] = [2e5, 2e6].map((triangles) => writeBall(folder, triangles));
    const compare = (title: string, ...commands: string[][]) => {
      const [more, less] = inTurn(commands.map((command) => () => timeProcess(command)));
      printRow([title, more, less, more / less]);
    };
    compare('2,000,000 triangles against 200,000, s', dauber(large, folder), dauber(small, folder));
    compare(
      '4,000 layers of the bunny against 400, s',
      ...[0.02, 0.2].map((layerHeight) => dauber(benchPart('bunny'), folder, { layerHeight })),
    );
  });
}

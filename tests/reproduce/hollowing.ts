import { sum } from '../../src/base/arrays';
import type { Table } from '../../src/base/table';
import { createFile } from '../../src/formats/file';
import { readGcode } from '../../src/formats/gcode/read';
import { regionArea } from '../../src/geometry/plane/region';
import { planArcContours } from '../../src/toolpath/fill/arc-contours';
import { linkLayers } from '../../src/toolpath/link/link';
import { feedSeconds, PUBLISHED_FEEDS } from '../../src/toolpath/metrics/metrics';
import type { Moves } from '../../src/toolpath/moves';
import { GENERIC_PRINTER } from '../../src/toolpath/printer/profiles';
import { benchPart, meshAt, statue } from '../support/bench-parts';
import { DISC_LAYER } from '../support/disc-layers';
import { thinnestWalls, unsupportedPieces } from '../support/hollows';
import { solidFill } from '../support/porous';
import { write } from '../support/program';
import { runWith } from '../support/run-node';
import { printHeading, printRow } from '../support/suites';

export async function reproduceHollowing(): Promise<void> {
  const parts = {
    kitten: statue('kitten', 50),
    bust: statue('max-planck', 60),
    spot: meshAt(benchPart('spot')),
    bunny: meshAt(benchPart('bunny')),
  };
  printHeading([
    'Part',
    'Round 1, %',
    'Saved, %',
    'Plain, %',
    'Rhombic, %',
    'Voids',
    'Skin, mm',
    'Between, mm',
    'Unsupported, mm²',
  ]);
  for (const [name, solid] of Object.entries(parts)) {
    const { mesh, saved, results } = await runWith('hollow.free-form', { mesh: solid });
    const { skin, between } = thinnestWalls(solid, mesh);
    const first = (results.history as Table).columns[1].values[0];
    printRow([
      name,
      first,
      100 * saved,
      100 * Number(results.limit),
      100 * (await runWith('hollow.rhombic', { mesh: solid })).saved,
      Number(results.voids),
      skin,
      between,
      sum(unsupportedPieces(solid, mesh, 45), regionArea),
    ]);
  }
}

function printProgram(name: string, moves: Moves, arcs: 'off' | undefined): void {
  const level = { z: 0.2, height: 0.2 };
  const [linked] = linkLayers([{ moves, outline: DISC_LAYER }], { seam: 'nearest' });
  const { bytes } = write(
    { kind: 'toolpath', layers: [{ ...level, moves: linked }] },
    arcs ? { arcs } : {},
  );
  const { commands } = readGcode(createFile('layer.gcode', bytes), GENERIC_PRINTER);
  const [lines, arcCount, travels, lineLength, arcLength, travel] = commands.columns
    .slice(1)
    .map(({ values }) => sum([...values], Number));
  const length = lineLength + arcLength;
  const minutes =
    feedSeconds({ length, travel, commands: lines + arcCount + travels }, PUBLISHED_FEEDS) / 60;
  printRow([
    name,
    ...[lines, arcCount, travels, length, travel].map((figure) => figure.toFixed(0)),
    (100 * arcLength) / length,
    minutes,
  ]);
}

export function reproduceArcs(): void {
  const layer = { region: DISC_LAYER, z: 0.2, height: 0.2 };
  const contours = planArcContours(layer, { lineWidth: 0.45, gaps: true });
  printHeading([
    '21 discs',
    'G1',
    'G2, G3',
    'Travels',
    'Printed, mm',
    'Travel, mm',
    'In arcs, %',
    'Minutes',
  ]);
  printProgram('Contours in arcs', contours, undefined);
  printProgram('Contours in chords', contours, 'off');
  printProgram('Parallel lines', solidFill(layer, 'lines', 0.45, false), 'off');
}

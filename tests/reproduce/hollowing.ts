import { readFileSync } from 'node:fs';
import { sum } from '../../src/base/arrays';
import type { Table } from '../../src/base/table';
import { regionArea } from '../../src/geometry/region';
import { benchPart } from '../bench/measure';
import { DISC_LAYER, printContours } from '../support/disc-layers';
import { runWith, thinnestWalls, unsupportedPieces } from '../support/hollows';
import { read } from '../support/meshes';
import { statue } from '../support/statues';
import { printHeading, printRow } from '../support/suites';

export async function reproduceHollowing(): Promise<void> {
  const parts = {
    kitten: statue('kitten', 50),
    bust: statue('max-planck', 60),
    spot: read(readFileSync(benchPart('spot'))).mesh,
    bunny: read(readFileSync(benchPart('bunny'))).mesh,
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

export async function reproduceArcs(): Promise<void> {
  const { lines, arcs, lineLength, arcLength, chordCount } = printContours(DISC_LAYER, 0.45, true);
  printHeading(['Layer', 'G1', 'G2 and G3', 'As chords', 'Length in arcs, %']);
  printRow([
    '21 discs',
    lines.length,
    arcs.length,
    chordCount,
    (100 * arcLength) / (arcLength + lineLength),
  ]);
}

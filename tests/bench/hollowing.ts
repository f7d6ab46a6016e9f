import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeStl } from '../../src/formats/stl';
import { benchPart, statue } from '../support/bench-parts';
import { runCommand } from '../support/command';
import { printHeading, printRow, withScratchFolder } from '../support/suites';
import { inTurn, timeProcess } from './measure';
import { prusaSlicer } from './peers';

/** A graph from a model to its hollowed STL. */
function hollowingGraph(type: string, values: Record<string, number>): string {
  const nodes = [
    { id: 'import', type: 'mesh.import' },
    { id: 'hollow', type, values, wires: { mesh: 'import.mesh' } },
    { id: 'export', type: 'output.mesh', wires: { mesh: 'hollow.mesh' } },
  ];
  return JSON.stringify({ format: 'dauber-graph', version: 1, nodes });
}

export async function benchHollowing(): Promise<void> {
  await withScratchFolder((folder) => {
    const [kitten, voids, spheroids] = ['kitten.stl', 'voids.json', 'spheroids.json'].map((name) =>
      join(folder, name),
    );
    writeFileSync(kitten, writeStl(statue('kitten', 50)));
    writeFileSync(voids, hollowingGraph('hollow.free-form', {}));
    writeFileSync(
      spheroids,
      hollowingGraph('hollow.spheroids', { count: 500, density: 0, smallest: 0.25 }),
    );

    const run = (graph: string, model: string) =>
      timeProcess(runCommand(graph, { 'import.file': model }, folder));
    const [peer, first, second] = inTurn([
      () => timeProcess(prusaSlicer(benchPart('spot'), join(folder, 'peer.gcode'))),
      () => run(voids, kitten),
      () => run(spheroids, benchPart('bunny')),
    ]);
    printHeading(['Case', 'Dauber, s', 'PrusaSlicer on Spot, s', 'Ratio']);
    printRow(['The kitten, all rounds', first, peer, first / peer]);
    printRow(['500 spheroids in the bunny', second, peer, second / peer]);
  });
}

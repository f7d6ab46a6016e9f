import { BEAD, randomSlice } from '../support/holed-slices';
import { FILLS } from '../support/porous';
import { printHeading, printRow } from '../support/suites';
import { inTurn } from './measure';

function timer(fill: keyof typeof FILLS, holes: number): () => number {
  const layer = { region: randomSlice(1, holes, 2.1 * BEAD), z: 0.2, height: 0.2 };
  return () => {
    const start = performance.now();
    FILLS[fill](layer);
    return (performance.now() - start) / 1000;
  };
}

export function benchContinuous(): void {
  printHeading([
    'Fill',
    '100 holes, s',
    'Against concentric',
    '100 against 10 holes',
    '1,000 against 100',
  ]);
  for (const fill of ['routed', 'connected'] as const) {
    const [concentric, few, some, many] = inTurn([
      timer('contours', 100),
      ...[10, 100, 1000].map((holes) => timer(fill, holes)),
    ]);
    printRow([fill, some, some / concentric, some / few, many / some]);
  }
}

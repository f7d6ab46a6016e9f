// The cantilevers of Qian's patent on undercuts. Its slopes are from the plate.

import { OPTIMIZED } from '../support/built';
import type { Sketches } from '../support/engine';
import { slopedCantilever } from '../support/papers/supports';
import { printHeading, printRow } from '../support/suites';
import { SAVED, withRunner } from './runner';

/** In degrees: a face that is flatter than its slope by more is too flat. */
const LEEWAY = 5;

function surveyAt(overhang: number): Sketches {
  const wires = { density: 'saved.field' };
  return {
    ...SAVED,
    all: ['overhang.measure', {}, wires],
    flat: ['overhang.measure', { overhang: overhang + LEEWAY }, wires],
    check: ['overhang.check', { overhang }, wires],
  };
}

export const reproduceSlopes = withRunner(async (run) => {
  const faultsOf = async (name: string, overhang: number) => {
    const results = { all: 'all.sharp', flat: 'flat.sharp', lost: 'check.unsupported' };
    const { all, flat, lost } = await run(name, surveyAt(overhang), results);
    return [(100 * flat) / all, lost];
  };
  const free = await run('free', slopedCantilever());
  printHeading([
    'Least slope, °',
    'Compliance over the free',
    'Grayness',
    'Too flat, %',
    'Unsupported, %',
    'Too flat if free, %',
    'Unsupported if free, %',
  ]);
  for (const slope of [15, 30, 45, 60, 75]) {
    const [name, overhang] = [`slope${slope}`, 90 - slope];
    const { end, gray } = await run(name, slopedCantilever(overhang), {
      ...OPTIMIZED,
      gray: 'optimize.grayness',
    });
    printRow([
      String(slope),
      end / free.end,
      gray.toFixed(3),
      ...(await faultsOf(name, overhang)),
      ...(await faultsOf('free', overhang)),
    ]);
  }
});

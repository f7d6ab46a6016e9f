import { join } from 'node:path';
import { OPTIMIZED, runBuilt } from '../support/built';
import type { Sketches } from '../support/engine';
import { withScratchFolder } from '../support/suites';

/** Runs graphs, each in the folder of its name, where a later one finds its design. */
export type Runner = (
  name: string,
  sketches: Sketches,
  results?: Record<string, string>,
) => Promise<Record<string, number>>;

export const withRunner = (work: (run: Runner, folder: string) => Promise<void>) => () =>
  withScratchFolder((folder) =>
    work(
      (name, sketches, results = OPTIMIZED) => runBuilt(sketches, results, join(folder, name)),
      folder,
    ),
  );

export const SAVED: Sketches = { saved: ['field.import', { file: 'design.vtk' }] };

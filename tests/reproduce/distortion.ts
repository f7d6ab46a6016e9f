import { join } from 'node:path';
import { runBuilt } from '../support/built';
import type { Sketches } from '../support/engine';
import {
  buildStudy,
  BUILT,
  cantilever,
  halfBeam,
  heatSink,
  type Penalties,
} from '../support/papers/distortion';
import { printHeading, printRow, withScratchFolder } from '../support/suites';

type Case = [name: string, changes: Partial<Penalties>];

const BEAM: Penalties = { volume: 0.5, width: 0.75, layers: 25, weights: [60, 0.2, 0] };
const BEAM_CASES: Case[] = [
  ['free', { weights: [0, 0, 0] }],
  ['overhang 20', { weights: [20, 0, 0] }],
  ['overhang 60', { weights: [60, 0, 0] }],
  ['overhang 60, twice the width', { weights: [60, 0, 0], width: 1.5 }],
  ['and heat 0.2', {}],
  ['and heat 0.6', { weights: [60, 0.6, 0] }],
  ['heat in 3 layers', { layers: 3 }],
  ...['down', 'left', 'right'].map((build): Case => [`built ${build}`, { build }]),
  ...[30, 60].map((overhang): Case => [`at ${overhang}°`, { overhang }]),
];

const CANTILEVER: Penalties = {
  volume: 0.2,
  width: 3,
  layers: 13,
  weights: [0, 0, 0],
  flow: { smoothing: 2e-4 },
};
const SINK: Penalties = {
  volume: 0.15,
  width: 3.75,
  layers: 10,
  weights: [0, 0, 0],
  isThermal: true,
};

const casesWith = (overhang: number, heat: number, distortion: number): Case[] => [
  ['free', {}],
  ['self-support', { weights: [overhang, heat, 0] }],
  ['and distortion', { weights: [overhang, heat, distortion] }],
];

async function compare(
  title: string,
  problem: Sketches,
  usual: Penalties,
  cases: readonly Case[],
  folder: string,
): Promise<void> {
  const results = await Promise.all(
    cases.map(([, changes], index) =>
      runBuilt(buildStudy(problem, { ...usual, ...changes }), BUILT, join(folder, title + index)),
    ),
  );
  printHeading([
    title,
    'Compliance, of the free',
    'Peak distortion, mm',
    'Hottest, K',
    'Unsupported, %',
  ]);
  results.forEach(({ end, peak, hottest, unsupported }, index) =>
    printRow([
      cases[index][0],
      end / results[0].end,
      peak.toFixed(3),
      hottest.toFixed(0),
      unsupported,
    ]),
  );
}

export const reproduceDistortion = () =>
  withScratchFolder(async (folder) => {
    await compare('Cantilever', cantilever(2), CANTILEVER, casesWith(80, 0.3, 0.1), folder);
    await compare('Sink', heatSink(2.5), SINK, casesWith(20, 0.2, 0.05), folder);
    await compare('Beam', halfBeam(0.5), BEAM, BEAM_CASES, folder);
  });

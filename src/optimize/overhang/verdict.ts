// Whatever a method believes of its own measure, the design that it gives is printed here layer by layer.

import { totalOf } from '../../base/numbers';
import { FAULTS, type GridValues } from '../../geometry/field/grid-field';
import type { Build } from '../../geometry/grid/builds';
import { measuresOf, stepsOf, type Study } from '../study';
import { nearestProps, overhangOf } from './courses';
import { describeUnsupported, pickBuild, unsupportedCells } from './printability';

function rulesOf({
  objective,
  constraints,
  problem: { grid },
}: Study): { builds: readonly Build[]; overhang: number } | undefined {
  for (const { measure } of constraints)
    if ('candidates' in measure)
      return {
        builds: measure.build ? [measure.build] : measure.candidates,
        overhang: measure.overhang,
      };
  for (const measure of measuresOf([objective, ...constraints]))
    if (measure.is === 'overhang penalty')
      return { builds: [measure.build], overhang: measure.overhang };
  for (const step of stepsOf([objective])) {
    if (step.is === 'layer-filter')
      return { builds: [step.build], overhang: overhangOf(nearestProps(grid), grid, step.build) };
    if (step.is === 'front' && typeof step.build === 'string')
      return { builds: [step.build], overhang: step.overhang };
  }
  return undefined;
}

/** Marks the cells that would fall, if the study is about overhangs. */
export function withUnsupported(
  design: GridValues,
  study: Study,
): { design: GridValues; warning?: string } {
  const rules = rulesOf(study);
  if (!rules) return { design };
  const lostIn = (build: Build) => unsupportedCells(design, build, rules.overhang);
  const build =
    rules.builds.length === 1
      ? rules.builds[0]
      : pickBuild(design.grid, rules.builds, (some) => totalOf(lostIn(some))).build;
  const lost = lostIn(build);
  const warning = describeUnsupported(design, lost, build);
  return {
    design: {
      ...design,
      build,
      others: [...(design.others ?? []), { name: FAULTS.unsupported, values: lost }],
    },
    warning: warning && `${warning} Allow more iterations, or build it another way.`,
  };
}

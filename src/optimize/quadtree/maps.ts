import { InputError } from '../../base/errors';
import { power } from '../../base/math';
import type { DesignMap } from '../maps/map';
import { needCells, type Setting } from '../setting';
import { designsIn, type Design } from '../study';
import { Layout } from './layout';
import type { QuadtreeShape, QuadtreeSpec, Refinement } from './specs';

/** The tree that a design is made of, and the rule by which it is refined. */
export function quadtreeOf(design: Design): { shape: QuadtreeShape; rule: Refinement } {
  const steps = designsIn(design).map(({ step }) => step);
  const block = steps.find((step) => step.is === 'quadtree');
  if (!block)
    throw new InputError(
      'The design does not come from Quadtree Variables. Wire that, or a map of it.',
    );
  return {
    shape: block.shape,
    rule: steps.find((step) => step.is === 'refinement') ?? {
      refinement: 'off',
      neighbors: 'edges',
    },
  };
}

/** A smooth least of each variable and all that it depends on. The least is factored out, or the powers would overflow. */
export function createRefinement(
  spec: Extract<QuadtreeSpec, { is: 'refinement' }>,
  { problem }: Pick<Setting, 'problem'>,
): DesignMap {
  const [sets, { norm }] = [new Layout(problem, spec.shape).dependencies(spec), spec];
  let results: Float64Array = new Float64Array(0);
  return {
    forward: ([values]) =>
      (results = Float64Array.from(sets, (set) => {
        const least = set.reduce((lowest, other) => Math.min(lowest, values[other]), Infinity);
        return least > 0
          ? least *
              power(
                set.reduce((total, other) => total + power(least / values[other], norm), 0) /
                  set.length,
                -1 / norm,
              )
          : 0;
      })).slice(),
    reverse(gradient, [values]) {
      const byValues = new Float64Array(values.length);
      sets.forEach((set, own) => {
        if (results[own] > 0)
          for (const other of set)
            byValues[other] +=
              (gradient[own] * power(results[own] / values[other], norm + 1)) / set.length;
      });
      return [byValues];
    },
  };
}

export function createRibs(
  { shape }: Extract<QuadtreeSpec, { is: 'ribs' }>,
  setting: Setting,
): DesignMap {
  needCells(setting, 'Quadtree Ribs');
  const layout = new Layout(setting.problem, shape);
  return {
    isDensity: true,
    forward: ([ribs]) => layout.densityOf(ribs),
    reverse: (gradient) => [layout.gather(gradient)],
  };
}

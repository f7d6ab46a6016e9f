// Trees whose ribs are all there or all gone: by variable, 1 where a cell is split.

import { range, sum } from '../../base/arrays';
import { clamp } from '../../base/math';
import { dotOf, totalOf } from '../../base/numbers';
import { Analysis, VOID_STIFFNESS } from '../../mechanics/analysis';
import { countOnes } from '../../mechanics/domain';
import type { Problem } from '../../mechanics/problem';
import type { Workspace } from '../../mechanics/solver/workspace';
import type { Layout } from './layout';
import type { Refinement } from './specs';

/** Of the domain: what a greedy step adds, and what the next takes back. */
const GROWTH = 0.004;
const PRUNING = 0.001;
/** Into which densities are sorted. */
const RANKS = 200;

export function uniformTree(layout: Layout, levels: number): Float64Array {
  return layout.sizes.map((_, variable) => Number(variable < layout.firstOf(levels)));
}

/**
 * Each rib counts as the faintest of all that it depends on, and those over a threshold stay. That is the one which comes
 * nearest to the design's volume: at a half, one gray parent would take all its solid descendants with it.
 */
export function roundedTree(layout: Layout, density: Float64Array, rule: Refinement): Float64Array {
  const [totals, { sizes }] = [layout.gather(density), layout];
  // Mirror images differ by rounding, and must stand or fall together.
  const means = totals.map((total, variable) =>
    Math.round((RANKS * total) / (sizes[variable] || 1)),
  );
  const ranks = Float64Array.from(layout.dependencies(rule), (set) =>
    Math.min(...set.map((other) => means[other])),
  );
  const volumes = new Float64Array(RANKS + 2);
  ranks.forEach((rank, variable) => (volumes[clamp(rank, 0, RANKS)] += sizes[variable]));
  for (let rank = RANKS; rank >= 0; rank--) volumes[rank] += volumes[rank + 1];
  const wanted = totalOf(totals);
  const misses = [...volumes.subarray(1)].map((volume) => Math.abs(volume - wanted));
  const threshold = 1 + misses.lastIndexOf(Math.min(...misses));
  return ranks.map((rank) => Number(rank >= threshold));
}

/** By variable, the mean of some values over the solid elements of its whole cell. */
function meansByCell(layout: Layout, values: Float64Array, density: Float64Array): Float64Array {
  const [{ side }, [columns, rows]] = [layout.shape, layout.problem.grid.counts];
  return layout.sizes.map((_, variable) => {
    const [level, column, row] = layout.placeOf(variable);
    const size = side >> level;
    let [total, count] = [0, 0];
    for (let y = row * size; y < Math.min((row + 1) * size, rows); y++) {
      for (
        let element = y * columns + column * size;
        element < y * columns + Math.min((column + 1) * size, columns);
        element++
      ) {
        total += density[element] * values[element];
        count += density[element];
      }
    }
    return total / (count || 1);
  });
}

/** The paper's baseline: it splits the leaves that work hardest, and in every other step merges some that work least. */
export async function greedyTree(
  problem: Problem,
  layout: Layout,
  settings: { volume: number; solverSteps: number },
  workspace: Workspace,
  report: (share: number) => Promise<void>,
) {
  layout.checkVolume(settings.volume);
  const analysis = new Analysis(workspace, problem, 'elastic');
  const { sizes } = layout;
  const cells = countOnes(problem.inside);
  const tree = new Float64Array(sizes.length);
  const parents = range(sizes.length).map((variable) => layout.parentOf(variable));
  const budget = (settings.volume - layout.volumes.frame) * cells;

  for (let steps = 1; ; steps++) {
    const density = layout.densityOf(tree);
    const results = await analysis.solve(
      [density.map((share, element) => problem.inside[element] * Math.max(share, VOID_STIFFNESS))],
      density,
      { tolerance: 1e-4, steps: settings.solverSteps },
    );
    const works = meansByCell(
      layout,
      density.map((_, element) => sum(results, ({ energies }) => energies[0][element])),
      density,
    );
    const isGrowing = steps % 2 === 1;
    const hasSplitChild = new Set(parents.filter((_, variable) => tree[variable]));
    const before = dotOf(tree, sizes);
    const candidates = range(sizes.length)
      .filter(
        (variable) =>
          sizes[variable] > 0 &&
          (isGrowing
            ? !tree[variable] && (parents[variable] < 0 || tree[parents[variable]])
            : tree[variable] && !hasSplitChild.has(variable)),
      )
      .toSorted((first, second) => (isGrowing ? 1 : -1) * (works[second] - works[first]));
    if (isGrowing && candidates.length === 0) return { tree, steps };

    let changed = 0;
    for (const variable of candidates) {
      if (isGrowing && before + changed + sizes[variable] > budget) return { tree, steps };
      // A rib as large as a whole step of growth would be put in and taken out for ever.
      if (!isGrowing && changed + sizes[variable] >= GROWTH * cells) continue;
      tree[variable] = Number(isGrowing);
      changed += sizes[variable];
      if (changed >= (isGrowing ? GROWTH : PRUNING) * cells) break;
    }
    await report(before / budget);
  }
}

import { commonLevels, matchLevels } from '../geometry/layers/layers';
import { joinMoves, pathsAt, type Paths } from './moves';

/** Puts together the strokes that lie at the same height. */
export function mergePaths(all: readonly Paths[]): Paths {
  const levels = commonLevels(all.map((paths) => paths.layers));
  const matched = all.map((paths) => matchLevels(levels, paths.layers));
  const moves = levels.map((_, level) =>
    joinMoves(matched.flatMap((layers) => layers[level]?.moves ?? [])),
  );
  return pathsAt(levels, moves);
}

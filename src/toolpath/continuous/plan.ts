// All the stages, for one layer.

import { InputError } from '../../base/errors';
import { formatNumber } from '../../base/wording';
import type { Layer } from '../../geometry/layers/layers';
import { islandsOf } from '../../geometry/plane/islands';
import { regionArea, regionPerimeter, type Region } from '../../geometry/plane/region';
import { joinMoves, strokeLines, type MoveLayer, type Moves } from '../moves';
import { dualCut } from '../partition/dual-cut';
import { mergeByEllipse } from '../partition/merge';
import { uncut, type Partition } from '../partition/partition';
import { planRoute, type RouteSettings } from '../partition/route';
import { layBeads, type BeadSettings } from './beads';
import { chainSpirals } from './chain';
import { findNecks, type LayerNecks } from './necks';
import { relaxPaths, type RelaxSettings } from './relax';

export type SpiralSettings = RelaxSettings & BeadSettings;
export type RoutedSettings = SpiralSettings & RouteSettings & { readonly aspect: number };

export interface ContinuousLayer extends LayerNecks {
  readonly moves: Moves;
}

const MOST_POINTS = 4e6;

export function checkPathSize(region: Region, lineWidth: number, spacing = lineWidth): void {
  const points =
    regionArea(region) / (lineWidth * spacing) + (2 * regionPerimeter(region)) / lineWidth;
  if (points > MOST_POINTS)
    throw new InputError(
      `One layer would take over ${formatNumber(MOST_POINTS)} points, the limit. Raise Line Width.`,
    );
}

function planLayer(
  { region, z }: Layer,
  settings: SpiralSettings,
  divide: (island: Region) => Partition,
): ContinuousLayer {
  checkPathSize(region, settings.lineWidth, settings.spacing);
  const islands = islandsOf(region).map((island) => ({
    island,
    lines: chainSpirals(divide(island), settings),
  }));
  const printed = islands.filter(({ lines }) => lines.length > 0);
  return {
    moves: joinMoves(
      printed.map(({ island, lines }) =>
        layBeads(relaxPaths(lines, island, settings), z, settings),
      ),
    ),
    necks: findNecks(region, settings.lineWidth),
    breaks: printed.flatMap(({ lines }) => lines.slice(1)).length,
    unprinted: islands.length - printed.length,
  };
}

/** A closed loop through each island. */
export function planConnectedSpirals(layer: Layer, settings: SpiralSettings): ContinuousLayer {
  return planLayer(layer, settings, uncut);
}

/** A chain of spirals through the subregions of each island. */
export function planRoutedSpirals(layer: Layer, settings: RoutedSettings): ContinuousLayer {
  return planLayer(layer, settings, (island) =>
    mergeByEllipse(
      planRoute(dualCut(island, settings.lineWidth), settings).partition,
      settings.aspect,
    ),
  );
}

/** Relaxes strokes that were made elsewhere. */
export function relaxLayer(
  { moves, region, z }: Layer & MoveLayer,
  settings: SpiralSettings,
): Moves {
  checkPathSize(region, settings.lineWidth);
  const lines = strokeLines(moves);
  if (lines.length === 0) return moves;
  if (
    moves.points.some((value, at) => at % 3 === 2 && value !== z) ||
    moves.materials.some((material) => material > 0)
  )
    throw new InputError(
      'Paths has strokes that leave their layer, or are of another material. Relax them before that.',
    );
  return layBeads(relaxPaths(lines, region, settings), z, settings);
}

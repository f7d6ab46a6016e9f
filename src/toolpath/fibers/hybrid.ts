// A wall around a core, as Wall and Core has them.

import { constantField } from '../../geometry/field/field';
import type { Layer } from '../../geometry/layers/layers';
import { isEmptyRegion } from '../../geometry/plane/region';
import { centersWithin, planFill } from '../fill/fill';
import { joinMoves, MovesBuilder, type Moves } from '../moves';
import { Role } from '../roles';
import { planWalls } from '../walls/walls';
import { Strands, type Infill } from './strands';

export interface HybridSettings extends Infill {
  readonly wall: number;
  readonly lineWidth: number;
  readonly angle: number;
}

/** The beads of the wall are made a little wider or narrower, so that a whole number fills it. */
export function planHybrid(
  layer: Layer,
  { wall, lineWidth, angle, ...infill }: HybridSettings,
): Moves {
  const count = Math.max(Math.round(wall / lineWidth), 1);
  const { moves, inside } = planWalls(
    { layer },
    { count, lineWidth: wall / count, variable: true, corners: 'round' },
  );
  if (infill.pattern === 'lines')
    return joinMoves([
      moves,
      planFill(
        { ...layer, region: inside, number: 0 },
        {
          pattern: 'lines',
          density: constantField(100 * infill.fill),
          lineWidth,
          angle,
          turn: 0,
          joined: true,
        },
      ),
    ]);

  const builder = new MovesBuilder();
  const centers = centersWithin(inside, lineWidth);
  if (!isEmptyRegion(centers))
    new Strands(infill, lineWidth).lay(builder, centers, angle, layer.z, {
      role: Role.infill,
      width: lineWidth,
    });
  return joinMoves([moves, builder.finish()]);
}

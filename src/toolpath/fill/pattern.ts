import type { Region } from '../../geometry/plane/region';
import type { Bead, MovesBuilder } from '../moves';
import type { DensityMap } from './density';

/** What a pattern needs to fill one layer. */
export interface FillJob {
  /** The area that the beads stay in, and that which their center lines stay in. */
  readonly area: Region;
  readonly centers: Region;
  readonly z: number;
  readonly bead: Bead;
  /** The share of the area to cover, over 0 and under 1 where it is even. */
  readonly density: number | DensityMap;
  /** In degrees: the pattern's own direction, and that with the turns of the layers below added. */
  readonly angle: number;
  readonly layerAngle: number;
  readonly joined: boolean;
}

export type Pattern = (builder: MovesBuilder, job: FillJob) => void;

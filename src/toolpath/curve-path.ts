import { InputError } from '../base/errors';
import { roundToNanometer } from '../base/math';
import { formatNumber } from '../base/wording';
import type { Triple } from '../geometry/box';
import { polylinesOf, type Curves } from '../geometry/curves';
import { vertexAt } from '../geometry/mesh/mesh';
import { MovesBuilder, type Bead, type MoveLayer, type Toolpath } from './moves';
import { Role } from './roles';

/** In mm: how far above all that is printed the nozzle travels between curves. */
const CLEARANCE = 0.5;

/** Cuts one run of moves into layers, a new one whenever the nozzle climbs past the last. */
class ClimbingPath {
  readonly layers: MoveLayer[] = [];
  top = 0;
  private builder = new MovesBuilder();
  private level = 0;
  private nozzle?: Triple;

  constructor(private readonly height: number) {}

  travel([x, y, z]: Triple): void {
    if (this.nozzle && (this.nozzle[0] !== x || this.nozzle[1] !== y || this.nozzle[2] !== z)) {
      this.builder.travelTo(x, y, Math.max(z, this.top + CLEARANCE));
    }
    this.builder.travelTo(x, y, z, this.nozzle ? Role.travel : Role.crossing);
    this.nozzle = [x, y, z];
    this.level ||= this.levelOf(z);
  }

  lay(to: Triple, bead: Bead): void {
    const from = this.nozzle ?? to;
    if (this.levelOf(from[2]) > this.level) {
      this.closeLayer();
      this.level = this.levelOf(from[2]);
      this.builder.travelTo(...from, Role.travel);
    }
    this.builder.layTo(...to, bead);
    this.top = Math.max(this.top, from[2], to[2]);
    this.nozzle = to;
  }

  closeLayer(): void {
    const z = roundToNanometer(this.level * this.height);
    this.layers.push({ z, height: this.height, moves: this.builder.finish() });
    this.builder = new MovesBuilder();
  }

  private levelOf(z: number): number {
    return Math.max(1, Math.floor(z / this.height + 1e-6));
  }
}

/** Follows curves in their order. A curve is the underside of its bead, so the nozzle rides a layer above. */
export function followCurves(
  curves: Curves,
  width: number | ((point: Triple) => number),
  height: number,
): Toolpath {
  const lowest = curves.positions.reduce(
    (least, value, index) => (index % 3 === 2 ? Math.min(least, value) : least),
    0,
  );
  if (lowest < -1e-6)
    throw new InputError(`A curve goes ${formatNumber(-lowest)} mm below the bed. Move it up.`);

  const path = new ClimbingPath(height);
  for (const polyline of polylinesOf(curves)) {
    for (let point = 0; 3 * point < polyline.length; point++) {
      const [x, y, z] = vertexAt(polyline, point);
      if (point === 0) path.travel([x, y, z + height]);
      else
        path.lay([x, y, z + height], {
          role: Role.outerWall,
          width: typeof width === 'number' ? width : width([x, y, z]),
        });
    }
  }
  if (curves.ends.length > 0) path.closeLayer();
  return { kind: 'toolpath', layers: path.layers };
}

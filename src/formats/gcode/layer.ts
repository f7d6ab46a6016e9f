import { length2 } from '../../base/math';
import type { Triple } from '../../geometry/box';
import type { MoveLayer, Moves } from '../../toolpath/moves';
import type { Printer } from '../../toolpath/printer/printer';
import { planSpeeds } from '../../toolpath/printer/speeds';
import { laysBead, Role, ROLE_TRAITS } from '../../toolpath/roles';
import { exactArc, fittedArc, lastAlike } from './arcs';
import { toolChangeLines } from './custom-code';
import { MoveWriter, type GcodePiece } from './move-writer';
import { layTow } from './tow';

/** A layer with all that it needs to know of the ones before it, so that any worker can write it. */
export interface LayerJob {
  readonly layer: MoveLayer;
  readonly from: Triple;
  /** The material that was last printed, and the way back along its bead, as for a wipe. */
  readonly material: number;
  readonly trail: readonly number[];
  /** The top of all that is printed before it. */
  readonly top: number;
  readonly isFirstLayer: boolean;
  /** The lines that it begins with. */
  readonly heading: readonly string[];
}

/** In mm over the print, while an idle nozzle may be dripping. */
const TOOL_CHANGE_LIFT = 0.6;
/** In mm. Pulling back over less than this is a plain retraction. */
const SHORTEST_WIPE = 0.2;

/** The way back along the bead that ends with a move, for at most `length`, as x, y pairs. */
export function trailBehind({ points, roles }: Moves, last: number, length: number): number[] {
  const trail: number[] = [];
  let left = length;
  for (let move = last; left > 0 && move > 0 && laysBead(roles[move]); move--) {
    const [x, y] = [points[3 * move], points[3 * move + 1]];
    const [backX, backY] = [points[3 * move - 3] - x, points[3 * move - 2] - y];
    const share = Math.min(left / length2(backX, backY), 1);
    trail.push(x + share * backX, y + share * backY);
    left -= length2(backX, backY);
  }
  return length - Math.max(left, 0) >= SHORTEST_WIPE ? trail : [];
}

class LayerWriter {
  readonly writer: MoveWriter;
  private readonly moves: Moves;
  private readonly speeds: Float32Array;
  private material: number;
  private statedRole = -1;
  private statedWidth = 0;

  constructor(
    private readonly job: LayerJob,
    private readonly printer: Printer,
  ) {
    this.writer = new MoveWriter(printer, job.from);
    this.moves = job.layer.moves;
    this.speeds = planSpeeds(job.layer, job.isFirstLayer, printer);
    this.material = job.material;
  }

  write(): void {
    const { roles, materials } = this.moves;
    for (const line of this.job.heading) this.writer.buffer.line(line);
    for (let move = 0; move < roles.length;) {
      let bead = move;
      while (bead < roles.length && !laysBead(roles[bead])) bead++;
      if (bead < roles.length && materials[bead] !== this.material)
        this.changeTool(materials[bead], bead - 1);
      else for (; move < bead; move++) this.travel(move);
      move = bead < roles.length ? this.layAlike(bead) : bead;
    }
  }

  private travel(move: number): void {
    const { writer, printer } = this;
    const { points, roles } = this.moves;
    const x = points[3 * move];
    const y = points[3 * move + 1];
    const z = points[3 * move + 2];
    if (roles[move] !== Role.crossing || writer.distanceTo(x, y) <= printer.retractionTravel)
      return writer.travel(x, y, z);

    const trail = move > 0 ? trailBehind(this.moves, move - 1, printer.wipe) : this.job.trail;
    if (trail.length > 0 && printer.retraction > 0) writer.wipe(trail, printer.retraction);
    else writer.feedFilament(-printer.retraction);
    if (printer.hop > 0) writer.lift(this.withinPrinter(Math.max(z + printer.hop, writer.height)));
    writer.travel(x, y, z);
    writer.feedFilament(printer.retraction);
  }

  /** An idle extruder is always pulled back. The new one comes straight to point `start`, over the top. */
  private changeTool(material: number, start: number): void {
    const { writer, printer, job } = this;
    const [x, y, z] = this.moves.points.subarray(3 * start, 3 * start + 3);
    const above = this.withinPrinter(
      Math.max(job.top, job.layer.z, z, writer.height) + Math.max(printer.hop, TOOL_CHANGE_LIFT),
    );
    writer.feedFilament(-printer.toolRetraction);
    writer.lift(above);
    for (const line of toolChangeLines(printer, this.material, material, z))
      writer.buffer.line(line);
    writer.restate(x, y, above);
    writer.lift(z);
    writer.feedFilament(printer.toolRetraction);
    this.material = material;
  }

  private withinPrinter(z: number): number {
    return Math.min(z, this.printer.bedSize[2]);
  }

  /** Lays move `first` and those after it that differ from it only in place. Returns the next. */
  private layAlike(first: number): number {
    const { writer, moves, speeds } = this;
    const { points, roles, widths } = moves;
    const { arcs } = this.printer;
    if (roles[first] !== this.statedRole)
      writer.buffer.line(`;TYPE:${ROLE_TRAITS[roles[first]].comment}`);
    if (widths[first] !== this.statedWidth) {
      writer.buffer.begin(';WIDTH:');
      writer.buffer.number(Math.round(1000 * widths[first]), 3);
      writer.buffer.end();
    }
    this.statedRole = roles[first];
    this.statedWidth = widths[first];
    if (roles[first] === Role.fiber)
      return layTow(writer, this.job.layer, first, speeds, this.printer);

    const section = widths[first] * this.job.layer.height;
    const last = Math.max(lastAlike(moves, speeds, first), first);
    const mayCurve = arcs === 'fit' || (arcs === 'exact' && moves.radii !== undefined);
    const isLevel = points[3 * first + 2] === points[3 * first - 1];
    for (let move = first; move <= last; move++) {
      const arc =
        mayCurve && isLevel
          ? (exactArc(moves, move, last) ??
            (arcs === 'fit' ? fittedArc(moves, move, last) : undefined))
          : undefined;
      if (arc)
        writer.layArc(arc, points.subarray(3 * move, 3 * arc.last + 3), section, speeds[first]);
      else
        writer.lay(
          points[3 * move],
          points[3 * move + 1],
          points[3 * move + 2],
          section,
          speeds[first],
        );
      move = arc?.last ?? move;
    }
    return last + 1;
  }
}

export function writeLayer(job: LayerJob, printer: Printer): GcodePiece {
  const layerWriter = new LayerWriter(job, printer);
  layerWriter.write();
  return layerWriter.writer.finish();
}

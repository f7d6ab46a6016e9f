import { distanceBetween } from '../../geometry/mesh/mesh';
import type { MoveLayer } from '../moves';
import { isOverhang, laysBead, Role, ROLE_TRAITS } from '../roles';
import type { PrinterSettings } from './printer';

/** In mm/s. Speeds are rounded down to this, so that small changes of width do not change them. */
const SPEED_STEP = 0.5;

function speedOfRole(role: number, isFirstLayer: boolean, printer: PrinterSettings): number {
  if (!laysBead(role)) return printer.travelSpeed;
  return Math.min(
    printer.speed,
    isFirstLayer ? printer.firstLayerSpeed : Infinity,
    role === Role.outerWall || role === Role.outerOverhang || role === Role.thinWall
      ? printer.outerWallSpeed
      : Infinity,
    isOverhang(role) ? printer.overhangSpeed : Infinity,
    role === Role.bridge ? printer.bridgeSpeed : Infinity,
  );
}

function roundDown(speed: number): number {
  return speed < SPEED_STEP ? speed : SPEED_STEP * Math.floor(speed / SPEED_STEP);
}

/** The one limit on beads that makes a layer last `seconds`. Those that are slower already stay so. */
function coolingLimit(lengthsBySpeed: ReadonlyMap<number, number>, seconds: number): number {
  let left = seconds;
  let length = [...lengthsBySpeed.values()].reduce((total, part) => total + part, 0);
  for (const [speed, part] of [...lengthsBySpeed].toSorted(([first], [second]) => first - second)) {
    if (length <= speed * left) return length / left;
    left -= part / speed;
    length -= part;
  }
  return Infinity;
}

function slowToCool(
  { moves: { points, roles } }: MoveLayer,
  speeds: Float32Array,
  printer: PrinterSettings,
): void {
  const lengthsBySpeed = new Map<number, number>();
  let [seconds, travelSeconds] = [0, 0];
  for (let move = 1; move < roles.length; move++) {
    const length = distanceBetween(points, move - 1, move);
    if ((seconds += length / speeds[move]) >= printer.layerTime) return;
    if (laysBead(roles[move]))
      lengthsBySpeed.set(speeds[move], (lengthsBySpeed.get(speeds[move]) ?? 0) + length);
    else travelSeconds += length / speeds[move];
  }
  const limit = Math.max(
    roundDown(coolingLimit(lengthsBySpeed, printer.layerTime - travelSeconds)),
    printer.slowestSpeed,
  );
  for (let move = 0; move < roles.length; move++)
    if (laysBead(roles[move])) speeds[move] = Math.min(speeds[move], limit);
}

/** The speed of each move: by its role, within the flow limit, and slow enough for the layer to cool. */
export function planSpeeds(
  layer: MoveLayer,
  isFirstLayer: boolean,
  printer: PrinterSettings,
): Float32Array {
  const { roles, widths } = layer.moves;
  const byRole = ROLE_TRAITS.map((_, role) => speedOfRole(role, isFirstLayer, printer));
  const areaRate = (printer.flowLimit || Infinity) / (layer.height * (printer.flow / 100));
  const speeds = new Float32Array(roles.length);
  for (let move = 0; move < roles.length; move++) {
    const speed = byRole[roles[move]];
    speeds[move] = speed * widths[move] > areaRate ? roundDown(areaRate / widths[move]) : speed;
  }
  // Nothing under the first layer needs to cool.
  if (!isFirstLayer) slowToCool(layer, speeds, printer);
  return speeds;
}

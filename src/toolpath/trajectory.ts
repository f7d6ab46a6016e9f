import { GrowingArray } from '../base/arrays';
import { length3 } from '../base/math';
import { createTable, type Table } from '../base/table';
import type { Triple } from '../geometry/box';
import { vertexAt } from '../geometry/mesh/mesh';
import type { Toolpath } from './moves';
import { laysBead } from './roles';

const COLUMNS = [
  { name: 'x', unit: 'mm' },
  { name: 'y', unit: 'mm' },
  { name: 'z', unit: 'mm' },
  { name: 'flow', unit: 'mm³/s' },
  { name: 'material' },
  { name: 'stroke' },
  { name: 'time', unit: 's' },
];

/**
 * A row for each point that the nozzle goes to in a straight line, with the flow on the way there.
 * Speeds are constant. Travel rises before it moves sideways and sinks after, each in a row of its own.
 */
export function trajectoryOf({ layers }: Toolpath, speed: number, travelSpeed: number): Table {
  const columns = COLUMNS.map(() => new GrowingArray(Float64Array));
  let at: Triple | undefined;
  let [seconds, stroke, material] = [0, 0, 0];
  const addRow = (to: Triple, flow: number) => {
    if (at)
      seconds +=
        length3(to[0] - at[0], to[1] - at[1], to[2] - at[2]) / (flow > 0 ? speed : travelSpeed);
    at = to;
    [...to, flow, material, stroke, seconds].forEach((value, column) =>
      columns[column].push(value),
    );
  };

  for (const { moves, height } of layers) {
    const { points, roles, widths, materials } = moves;
    for (let move = 0; move < roles.length; move++) {
      const to = vertexAt(points, move);
      if (laysBead(roles[move])) {
        if (!laysBead(roles[move - 1])) stroke++;
        material = materials[move];
        addRow(to, widths[move] * height * speed);
        continue;
      }
      const from = at ?? to;
      const movesSideways = from[0] !== to[0] || from[1] !== to[1];
      if (movesSideways && to[2] !== from[2])
        addRow(to[2] > from[2] ? [from[0], from[1], to[2]] : [to[0], to[1], from[2]], 0);
      addRow(to, 0);
    }
  }
  return createTable(
    COLUMNS.map((column, index) => ({ ...column, values: columns[index].finish() })),
  );
}

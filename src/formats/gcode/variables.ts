// The names that custom code may use. Those with underscores are PrusaSlicer's.

import { range } from '../../base/arrays';
import { own } from '../../base/plain-data';
import { parseDecimal } from '../../base/wording';
import { boxSize } from '../../geometry/box';
import { isOnBed } from '../../geometry/layers/layers';
import { countHeights, movesBox, type MoveLayer } from '../../toolpath/moves';
import { bedTemperatureOf, temperatureOf, type Printer } from '../../toolpath/printer/printer';
import type { Lookup, Scalar } from './template-expression';

export type Variables = Readonly<Record<string, Scalar | readonly Scalar[]>>;

/** Those of the names below that PrusaSlicer keeps as whole numbers. */
const WHOLE_NAME =
  /temperature$|_extruder$|^(num_extruders|total_layer_count|layer_num|initial_tool|filament_extruder_id)$/;

function printerVariables(printer: Printer): Variables {
  const { bedSize, origin } = printer;
  const temperatures = (isFirstLayer: boolean) =>
    range(printer.extruders).map((tool) => temperatureOf(printer, tool, isFirstLayer));
  return {
    temperature: temperatures(false),
    first_layer_temperature: temperatures(true),
    bedTemperature: printer.bedTemperature,
    bed_temperature: printer.bedTemperature,
    first_layer_bed_temperature: bedTemperatureOf(printer, true),
    bedWidth: bedSize[0],
    bedDepth: bedSize[1],
    print_bed_min: origin,
    print_bed_max: [origin[0] + bedSize[0], origin[1] + bedSize[1]],
    print_bed_size: bedSize,
    max_print_height: bedSize[2],
    z_offset: origin[2],
    nozzle_diameter: printer.nozzle,
    filament_diameter: printer.filament,
    travel_speed: printer.travelSpeed,
    retract_length: printer.retraction,
    retract_speed: printer.retractionSpeed,
    num_extruders: printer.extruders,
    has_wipe_tower: 0,
    has_single_extruder_multi_material_priming: 0,
  };
}

/** What start and end code may ask about a print, whose highest point is at `top`. */
export function printVariables(
  layers: readonly MoveLayer[],
  top: number,
  materials: readonly number[],
  { origin, extruders }: Printer,
): Variables {
  const onBed = layers.filter((layer, index) => index === 0 || isOnBed(layer));
  const box = movesBox(onBed);
  const count = countHeights(layers);
  return {
    first_layer_print_min: [origin[0] + box.min[0], origin[1] + box.min[1]],
    first_layer_print_max: [origin[0] + box.max[0], origin[1] + box.max[1]],
    first_layer_print_size: boxSize(box),
    first_layer_height: layers[0].height,
    layer_height: layers[layers.length >> 1].height,
    total_layer_count: count,
    layer_num: count - 1,
    layer_z: top,
    max_layer_z: top,
    initial_tool: materials[0],
    initial_extruder: materials[0],
    current_extruder: materials[0],
    filament_extruder_id: materials[0],
    is_extruder_used: range(Math.max(extruders, 8)).map((tool) => Number(materials.includes(tool))),
  };
}

/** A profile's text: numbers with commas between them, texts with semicolons, or one text. */
function readImported(text: string): Scalar[] {
  const numbers = text.split(',').map(parseDecimal);
  if (numbers.every((number) => number !== undefined)) return numbers;
  if (text.startsWith('"'))
    return [...text.matchAll(/"((?:[^"\\]|\\.)*)"|[^;"]+/g)].map((match) => match[1] ?? match[0]);
  return /^[\w+-]+(;[\w+-]+)+$/.test(text) ? text.split(';') : [text];
}

/** What the printer is set to wins over what its profile said, so that a change shows in the code. */
export function lookupOf(printer: Printer, more: Variables): Lookup {
  const known = { ...printerVariables(printer), ...more };
  return (name) => {
    const value = own(known, name);
    if (value !== undefined)
      return { values: [value].flat(), kind: WHOLE_NAME.test(name) ? 'whole' : 'real' };
    const imported = own(printer.variables ?? {}, name);
    return imported === undefined ? undefined : { values: readImported(imported), kind: 'unsure' };
  };
}

import { concatenate, sum } from '../../base/arrays';
import { oneLine } from '../../base/wording';
import type { Triple } from '../../geometry/box';
import { HEIGHT_TOLERANCE } from '../../geometry/layers/layers';
import {
  countHeights,
  lastPoint,
  materialsOf,
  movesBox,
  type MoveLayer,
  type Toolpath,
} from '../../toolpath/moves';
import { reviewPrint } from '../../toolpath/printer/printability';
import { filamentMass, filamentSection, type Printer } from '../../toolpath/printer/printer';
import { planPurge } from '../../toolpath/printer/purge';
import { laysBead } from '../../toolpath/roles';
import { stemOf } from '../file';
import { encodeText, plainNumber } from '../text';
import { endLines, secondLayerLines, startLines, toolChangeLines } from './custom-code';
import { trailBehind, writeLayer, type LayerJob } from './layer';
import { MoveWriter, type GcodePiece } from './move-writer';
import { checkEndCode, reviewStartCode } from './review-code';
import { fillTemplate } from './template';
import { lookupOf, printVariables } from './variables';

/** How far the nozzle keeps above the bed before the print, and above the part after it. */
const CLEARANCE = 5;

export interface ProgramPlan {
  readonly opening: GcodePiece[];
  readonly jobs: LayerJob[];
  readonly closing: GcodePiece[];
  readonly warnings: string[];
}

export interface Program extends GcodePiece {
  readonly layerCount: number;
}

function textPiece(lines: readonly string[]): GcodePiece {
  return { bytes: encodeText(`${lines.join('\n')}\n`), seconds: 0, filament: 0 };
}

function parkNozzle(from: Triple, top: number, printer: Printer): GcodePiece {
  const writer = new MoveWriter(printer, from);
  writer.buffer.line(';TYPE:Custom');
  writer.feedFilament(-printer.retraction);
  writer.lift(Math.min(top + CLEARANCE, printer.bedSize[2]));
  return writer.finish();
}

/** Rises from wherever the start code left the head, and pulls back every extruder but the first to print. */
function readyExtruders(printer: Printer, from: Triple, materials: readonly number[]): GcodePiece {
  const rise = `G1 Z${plainNumber(printer.origin[2] + from[2])} F${Math.round(60 * printer.liftSpeed)}`;
  const retract = `G1 E${plainNumber(-printer.toolRetraction)} F${Math.round(60 * printer.retractionSpeed)}`;
  const tools = printer.extruders > 1 ? materials.toReversed() : [];
  const changes = tools.flatMap((tool, index) => [
    ...toolChangeLines(printer, tools[index - 1] ?? tool, tool, from[2]),
    index + 1 < tools.length ? retract : rise,
  ]);
  return textPiece([rise, ...changes]);
}

/** Tells each layer what the ones before it leave behind. */
class Sequence {
  private trail: number[] = [];
  private top = 0;

  constructor(
    private readonly printer: Printer,
    public from: Triple,
    private material: number,
  ) {}

  next(layer: MoveLayer, isFirstLayer: boolean, heading: readonly string[]): LayerJob {
    const { from, material, trail, top } = this;
    const { moves } = layer;
    this.from = lastPoint(moves);
    this.material = moves.materials[moves.roles.findLastIndex(laysBead)] ?? material;
    this.trail = trailBehind(moves, moves.roles.length - 1, this.printer.wipe);
    this.top = Math.max(top, layer.z);
    return { layer, from, material, trail, top, isFirstLayer, heading };
  }
}

function layerJobs(
  layers: readonly MoveLayer[],
  sequence: Sequence,
  afterFirst: readonly string[],
): LayerJob[] {
  const isFirstLayer = ({ z, height }: MoveLayer) =>
    z - height < layers[0].z - layers[0].height + HEIGHT_TOLERANCE;
  // The first layer sticks better when it cools slowly.
  const second = layers.findIndex((layer) => !isFirstLayer(layer));
  return layers.map((layer, index) => {
    const change =
      layer.z === layers[index - 1]?.z ? [] : [';LAYER_CHANGE', `;Z:${plainNumber(layer.z)}`];
    const heading = [
      ...change,
      `;HEIGHT:${plainNumber(layer.height)}`,
      ...(index === second ? afterFirst : []),
    ];
    return sequence.next(layer, isFirstLayer(layer), heading);
  });
}

/** Checks a toolpath against a printer, and writes all of the program but its layers. */
export function planProgram(
  toolpath: Toolpath,
  printer: Printer,
  name = 'part.gcode',
): ProgramPlan {
  const layers = toolpath.layers.filter((layer) => layer.moves.roles.length > 0);
  const box = movesBox(layers);
  const materials = materialsOf(layers);
  const warnings = reviewPrint({ layers, box, materials }, printer);
  const lookup = lookupOf(printer, {
    ...printVariables(layers, box.max[2], materials, printer),
    input_filename: name,
    input_filename_base: stemOf(name),
  });
  const startCode = fillTemplate(printer.startCode, 'start code', lookup);
  const endCode = fillTemplate(printer.endCode, 'end code', lookup);
  warnings.push(...reviewStartCode(startCode, printer));
  checkEndCode(endCode, printer.origin[2] + box.max[2]);

  // Purging in reverse ends with the material that prints first.
  const purge = printer.purge
    ? planPurge(box, layers[0].height, materials.toReversed(), printer)
    : undefined;
  if (printer.purge && !purge)
    warnings.push('The part leaves no room for the purge line, so its first lines may be thin.');
  const order = purge ? materials.toReversed() : materials;

  // Start code may leave the head anywhere. From a place off the bed, the first travel is written.
  const sequence = new Sequence(
    printer,
    [-1, -1, Math.min(CLEARANCE, printer.bedSize[2])],
    order[0],
  );
  const opening = [
    textPiece([';TYPE:Custom', ...startLines(printer, startCode, materials)]),
    readyExtruders(printer, sequence.from, order),
    ...(purge ? [writeLayer(sequence.next(purge, true, []), printer)] : []),
  ];
  const jobs = layerJobs(layers, sequence, secondLayerLines(printer, materials));
  const closing = [
    parkNozzle(sequence.from, box.max[2], printer),
    textPiece(endLines(printer, endCode)),
  ];
  return { opening, jobs, closing, warnings };
}

/** As PrusaSlicer writes it, such as "1h 2m 3s". */
function formatDuration(seconds: number): string {
  const whole = Math.round(seconds);
  const parts = [
    [Math.floor(whole / 86400), 'd'],
    [Math.floor(whole / 3600) % 24, 'h'],
    [Math.floor(whole / 60) % 60, 'm'],
    [whole % 60, 's'],
  ];
  const first = parts.findIndex(([count, unit]) => count !== 0 || unit === 's');
  return parts
    .slice(first)
    .map((part) => part.join(''))
    .join(' ');
}

/** Puts the written layers in their place, with the totals that print hosts look for. */
export function assembleProgram(
  plan: ProgramPlan,
  layers: readonly GcodePiece[],
  printer: Printer,
  note = '',
): Program {
  const body = [...plan.opening, ...layers, ...plan.closing];
  const seconds = sum(body, (piece) => piece.seconds);
  const filament = sum(body, (piece) => piece.filament);
  const layerCount = countHeights(plan.jobs.map(({ layer }) => layer));
  const grams = filamentMass(printer, filament);

  // The prefix keeps a note from passing for a comment that hosts or viewers act on.
  const notes = note
    .split(/\r\n?|\n/)
    .filter((line) => line.trim() !== '')
    .map((line) => `; note: ${oneLine(line)}`);
  const header = textPiece(['; generated by Dauber', ...notes, '']);
  const footer = textPiece([
    '',
    `; filament used [mm] = ${filament.toFixed(2)}`,
    `; filament used [cm3] = ${((filament * filamentSection(printer)) / 1000).toFixed(2)}`,
    `; total filament used [g] = ${grams.toFixed(2)}`,
    `; total filament cost = ${((grams * printer.price) / 1000).toFixed(2)}`,
    `; total layers count = ${layerCount}`,
    `; estimated printing time (normal mode) = ${formatDuration(seconds)}`,
    `; nozzle_diameter = ${plainNumber(printer.nozzle)}`,
    `; filament_diameter = ${plainNumber(printer.filament)}`,
  ]);
  const parts = [header, ...body, footer].map((piece) => piece.bytes);
  return { bytes: concatenate(Uint8Array, parts), seconds, filament, layerCount };
}

import { InputError } from '../../base/errors';
import { length2 } from '../../base/math';
import { formatList, formatNumber, quote } from '../../base/wording';
import {
  inSequence,
  rotation,
  scaling,
  translation,
  type Transform,
} from '../../geometry/transform';
import { cutShort } from '../text';
import { chainLines, cutOutRegion } from './chain';
import { CURVE_TOLERANCE, MOST_POINTS, MOST_SHAPES, type Drawing } from './drawing';
import { Entity, isTilted, lineOf } from './dxf-curves';

/** In mm, by the value of $INSUNITS. */
const UNITS: Readonly<Record<number, number>> = {
  1: 25.4,
  2: 304.8,
  4: 1,
  5: 10,
  6: 1000,
  8: 25.4e-6,
  9: 0.0254,
  10: 914.4,
  13: 1e-3,
  14: 100,
};
/** These have coordinates of their own, whose X runs the other way if they are seen from behind. */
const PLANAR = ['CIRCLE', 'ARC', 'LWPOLYLINE', 'POLYLINE', 'INSERT'];
/** Annotation, which is no part of the outline. */
const NOTES = [
  'DIMENSION',
  'LEADER',
  'MULTILEADER',
  'POINT',
  'VIEWPORT',
  'ATTDEF',
  'ATTRIB',
  'SEQEND',
  'XLINE',
  'RAY',
];
const MESH_FLAGS = 16 | 64;
const DEEPEST = 50;

function readRecords(text: string): Entity[] {
  const lines = text.trimStart().split('\n');
  const records: Entity[] = [];
  for (let at = 0; at + 1 < lines.length; at += 2) {
    const code = Number(lines[at].trim() || NaN);
    const value = lines[at + 1].trim();
    if (!Number.isInteger(code)) {
      if (lines.slice(at).join('').trim() === '') break;
      throw new InputError(
        `line ${at + 1} has ${quote(lines[at].trim())} where a group code should be.`,
      );
    }
    if (code === 0 && value === 'EOF') return records;
    if (code === 0) records.push(new Entity(value.toUpperCase()));
    else records.at(-1)?.groups.push([code, value]);
  }
  if (records.at(-1)?.type === 'ENDSEC') return records;
  throw cutShort('it has no EOF');
}

interface Block {
  readonly heading?: Entity;
  readonly entities: Entity[];
}

function sortRecords(records: readonly Entity[]) {
  const model: Block = { entities: [] };
  const blocks = new Map<string, Block>();
  const hiddenLayers = new Set<string | undefined>();
  let target: Block | undefined;
  for (const record of records) {
    if (record.type === 'SECTION') target = record.text(2) === 'ENTITIES' ? model : undefined;
    else if (record.type === 'BLOCK')
      blocks.set(record.text(2) ?? '', (target = { heading: record, entities: [] }));
    else if (record.type === 'ENDBLK' || record.type === 'ENDSEC') target = undefined;
    else if (record.type === 'VERTEX') target?.entities.at(-1)?.parts.push(record);
    else if (record.type === 'LAYER' && (record.number(62) < 0 || record.number(70) & 1))
      hiddenLayers.add(record.text(2));
    else target?.entities.push(record);
  }
  return { model, blocks, hiddenLayers };
}

class DxfWalk {
  readonly lines: number[][] = [];
  readonly leftOut = new Set<string>();
  private shapeCount = 0;
  private pointCount = 0;

  constructor(private readonly file: ReturnType<typeof sortRecords>) {}

  visit({ entities }: Block, outer: Transform, depth: number): void {
    for (const entity of entities) {
      this.count(depth);
      const isOnPaper = entity.number(67) === 1;
      if (isOnPaper || NOTES.includes(entity.type) || this.file.hiddenLayers.has(entity.text(8)))
        continue;
      const isFlipped = PLANAR.includes(entity.type) && entity.number(230, 1) < 0;
      const transform = isFlipped ? inSequence(scaling([-1, 1, 1]), outer) : outer;

      if (isTilted(entity)) this.leftOut.add(`tilted ${entity.type}`);
      else if (entity.type === 'POLYLINE' && entity.number(70) & MESH_FLAGS)
        this.leftOut.add('MESH');
      else if (entity.type === 'INSERT') this.insert(entity, transform, depth);
      else this.add(entity, transform);
    }
  }

  private count(depth: number): void {
    if (depth > DEEPEST || ++this.shapeCount > MOST_SHAPES)
      throw new InputError(
        `it has over ${formatNumber(MOST_SHAPES)} shapes, or a block that holds itself.`,
      );
  }

  private insert(entity: Entity, outer: Transform, depth: number): void {
    const block = this.file.blocks.get(entity.text(2) ?? '');
    if (!block)
      throw new InputError(
        `it uses the block ${quote(entity.text(2) ?? '')}, which it does not have.`,
      );
    const [baseX, baseY] = block.heading?.point(10) ?? [0, 0];
    const [columns, rows] = [entity.number(70) || 1, entity.number(71) || 1];
    for (let copy = 0; copy < columns * rows; copy++) {
      this.count(depth);
      const placed = inSequence(
        translation([-baseX, -baseY, 0]),
        scaling([entity.number(41, 1), entity.number(42, 1), 1]),
        translation([
          (copy % columns) * entity.number(44),
          Math.floor(copy / columns) * entity.number(45),
          0,
        ]),
        rotation([0, 0, entity.number(50)]),
        translation([...entity.point(10), 0]),
        outer,
      );
      this.visit(block, placed, depth + 1);
    }
  }

  private add(entity: Entity, [xx, xy, , yx, yy, , , , , x, y]: Transform): void {
    const line = lineOf(entity, CURVE_TOLERANCE / Math.max(length2(xx, xy), length2(yx, yy)));
    if (!line) this.leftOut.add(entity.type);
    if (!line || line.length < 4) return;
    if ((this.pointCount += line.length / 2) > MOST_POINTS)
      throw new InputError(`it has over ${formatNumber(MOST_POINTS)} points, the limit.`);
    this.lines.push(
      line.map((value, at) =>
        at % 2 ? y + xy * line[at - 1] + yy * value : x + xx * value + yx * line[at + 1],
      ),
    );
  }
}

function statedUnit(records: readonly Entity[]): number | undefined {
  const groups =
    records.find((record) => record.type === 'SECTION' && record.text(2) === 'HEADER')?.groups ??
    [];
  const at = groups.findIndex(([code, value]) => code === 9 && value === '$INSUNITS');
  return at < 0 ? undefined : UNITS[Number(groups[at + 1]?.[1])];
}

/** The model space, seen from above. `unit`, in mm, overrides what the file states. */
export function readDxf(text: string, unit: number | undefined): Drawing {
  const records = readRecords(text);
  const scale = unit ?? statedUnit(records);
  const file = sortRecords(records);
  const walk = new DxfWalk(file);
  walk.visit(file.model, scaling([scale ?? 1, scale ?? 1, 1]), 0);

  const lines = chainLines(walk.lines);
  const warnings: string[] = [];
  if (!scale)
    warnings.push(
      'The drawing does not state its unit, so it is taken as millimeters. Set Unit if that is wrong.',
    );
  if (walk.leftOut.size > 0)
    warnings.push(
      `The drawing's ${formatList([...walk.leftOut].slice(0, 8))} cannot be read. Explode them into lines.`,
    );
  return { lines, region: cutOutRegion(lines), warnings };
}

// The .ont file of Aşık's thesis: an offset, a layer height, seeds and a text STL.

import { blocksOf } from '../base/arrays';
import { roundToNanometer } from '../base/math';
import { parseDecimal, quote } from '../base/wording';
import { boxCenter, boxSize, type Triple } from '../geometry/box';
import { planePoints, type Points } from '../geometry/curves';
import { meshBox, type Mesh } from '../geometry/mesh/mesh';
import { checkHeadings, lineError, soleSection, type Line, type Section } from './ont-sections';
import { readTextStl, writeTextStl } from './stl';

const SEED_HEADINGS = ['VORONOI_SEED_COORDINATES', 'INITIAL_LAYER_VORONOI_SEED_COORDINATES'];
const HEADINGS = ['OFFSET_VALUE', 'LAYER_HEIGHT', 'BREP_PART_STL', ...SEED_HEADINGS];

export interface ThesisFile {
  readonly offset: number;
  readonly layerHeight: number;
  /** From the middle of the mesh's underside. */
  readonly seeds: Triple[];
  readonly stl: string;
}

function readSingleNumber(section: Section): number {
  const [line, extra] = section.lines;
  if (!line) throw lineError(section, 'is not followed by a number');
  if (extra) throw lineError(extra, `has ${quote(extra.text)} where a heading should be`);
  const value = parseDecimal(line.text);
  if (value !== undefined) return value;
  throw lineError(line, `has ${quote(line.text)} where a number, with a decimal point, should be`);
}

function readSeed(line: Line): Triple {
  const [x, y, z, extra] = line.text.split(',').map((part) => parseDecimal(part) ?? Number.NaN);
  if (extra === undefined && [x, y, z].every(Number.isFinite)) return [x, y, z];
  throw lineError(
    line,
    `has ${quote(line.text)} where three numbers with commas between them should be`,
  );
}

/** The mesh, read with its lines where they are in the file, so that an error names the right one. */
function readMesh(section: Section): Mesh {
  const rows: string[] = [];
  for (const { number, text } of section.lines) rows[number - 1] = text;
  const { mesh, suspectEnd } = readTextStl(`${Array.from(rows, (row) => row ?? '').join('\n')}\n`);
  const last = section.lines.at(-1) ?? section;
  if (suspectEnd) throw lineError(last, `is the mesh's last, and ${suspectEnd}`);
  if (mesh.triangles.length === 0) throw lineError(last, 'ends a mesh that has no faces');
  return mesh;
}

/**
 * The thesis centers the part before it scatters seeds, but does not say whether the mesh in the file
 * is centered too. So seeds count from the mesh's middle, unless more of them lie on it as it stands.
 */
function fromMiddle(seeds: Triple[], mesh: Mesh): Triple[] {
  const box = meshBox(mesh);
  const [center, size] = [boxCenter(box), boxSize(box)];
  const shifted = seeds.map(([x, y]): Triple => [
    roundToNanometer(x - center[0]),
    roundToNanometer(y - center[1]),
    0,
  ]);
  const onPart = (points: Triple[]) =>
    points.filter(([x, y]) => 2 * Math.abs(x) <= size[0] && 2 * Math.abs(y) <= size[1]).length;
  return onPart(shifted) > onPart(seeds) ? shifted : seeds;
}

export function readThesisOnt(sections: readonly Section[]): ThesisFile {
  checkHeadings(sections, HEADINGS);
  const offset = readSingleNumber(soleSection(sections, 'OFFSET_VALUE'));
  const layerHeight = readSingleNumber(soleSection(sections, 'LAYER_HEIGHT'));
  const seedSection = soleSection(sections, ...SEED_HEADINGS);
  const rows = seedSection.lines.filter(
    ({ text }, row) => row > 0 || !/^x\s*,\s*y\s*,\s*z$/i.test(text),
  );
  if (rows.length === 0) throw lineError(seedSection, 'is not followed by any seed');
  const seeds = rows.map(readSeed);

  const part = soleSection(sections, 'BREP_PART_STL');
  const stl = `${part.lines.map((line) => line.text).join('\n')}\n`;
  return { offset, layerHeight, seeds: fromMiddle(seeds, readMesh(part)), stl };
}

export function writeThesisOnt(content: {
  offset: number;
  layerHeight: number;
  seeds: Points;
  mesh: Mesh;
}): string {
  const center = boxCenter(meshBox(content.mesh));
  const seeds = blocksOf([...planePoints(content.seeds)], 2).map(
    ([x, y]) => `${roundToNanometer(x - center[0])},${roundToNanometer(y - center[1])},0`,
  );
  return [
    `[OFFSET_VALUE]\n${content.offset}`,
    `[LAYER_HEIGHT]\n${content.layerHeight}`,
    `[${SEED_HEADINGS[0]}]\n${seeds.join('\n')}`,
    `[BREP_PART_STL]\n${writeTextStl(content.mesh)}`,
  ].join('\n');
}

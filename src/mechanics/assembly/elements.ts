// The finest grid has no matrix. A cell has the number of its first node, and those past the end of a row
// or a plane have no material, so a whole grid is one run of chunks.

import { CHUNK, copyChunk, Level } from './memory';
import { addCubeModes, addSquareModes, cubesToModes, squaresToModes } from './modes';
import { runProgram } from './programs';

/** Of one vector, in the scratch: two such are followed by a chunk for each channel of the material. */
function modeBytes(level: Level): usize {
  return (CHUNK * level.fields) << level.dimensions;
}

function isEmpty(material: usize): bool {
  const front = v128.or(v128.load(material), v128.load(material, 16));
  return !v128.any_true(v128.or(front, v128.or(v128.load(material, 32), v128.load(material, 48))));
}

function gatherModes(level: Level, nodes: usize, modes: usize): void {
  const row: usize = 8 * level.columns;
  for (let field = 0; field < level.fields; field++, nodes += level.pitch) {
    if (level.dimensions === 2) squaresToModes(nodes, row, modes + field * 4 * CHUNK);
    else cubesToModes(nodes, row, row * level.rows, modes + field * 8 * CHUNK);
  }
}

function scatterModes(level: Level, modes: usize, nodes: usize): void {
  const row: usize = 8 * level.columns;
  for (let field = 0; field < level.fields; field++, nodes += level.pitch) {
    if (level.dimensions === 2) addSquareModes(modes + field * 4 * CHUNK, nodes, row);
    else addCubeModes(modes + field * 8 * CHUNK, nodes, row, row * level.rows);
  }
}

/** Adds to `target` the forces of one block of cells. Blocks that are not neighbors may run at once. */
export function multiplyElements(
  level: Level,
  program: usize,
  source: usize,
  target: usize,
  material: usize,
  channels: usize,
  block: usize,
  scratch: usize,
): void {
  const forces = scratch + modeBytes(level);
  const pitch = level.pitch;
  const factors = forces + modeBytes(level);
  const end = min((block + 1) * level.block, level.length);
  for (let at = block * level.block; at < end; at += CHUNK) {
    if (inline.always(isEmpty(material + at))) continue;
    for (let channel: usize = 0; channel < channels; channel++)
      inline.always(copyChunk(material + channel * pitch + at, factors + channel * CHUNK));
    gatherModes(level, source + at, scratch);
    runProgram(program, scratch, scratch);
    scatterModes(level, forces, target + at);
  }
}

/** For each cell and each channel, the product of two vectors through that channel's element matrix. */
export function pairElements(
  level: Level,
  program: usize,
  first: usize,
  second: usize,
  target: usize,
  channels: usize,
  block: usize,
  scratch: usize,
): void {
  const results = scratch + 2 * modeBytes(level);
  const end = min((block + 1) * level.block, level.length);
  for (let at = block * level.block; at < end; at += CHUNK) {
    gatherModes(level, first + at, scratch);
    gatherModes(level, second + at, scratch + modeBytes(level));
    runProgram(program, scratch, scratch);
    for (let channel: usize = 0; channel < channels; channel++)
      copyChunk(results + channel * CHUNK, target + channel * level.pitch + at);
  }
}

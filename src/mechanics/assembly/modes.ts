// Between the values at the corners of eight cells and their modes: the mean, the slopes and the twists,
// which are sums and differences along each axis. Bit k of a mode's number is set for a difference along
// axis k. In modes an element's matrix is nearly all zeros.

import { CHUNK } from './memory';

export function squaresToModes(nodes: usize, row: usize, modes: usize): void {
  for (const end = modes + CHUNK; modes < end; modes += 16, nodes += 16) {
    inline.always(
      storeSquare(
        modes,
        v128.load(nodes),
        v128.load(nodes, 8),
        v128.load(nodes + row),
        v128.load(nodes + row, 8),
      ),
    );
  }
}

/** The transpose, added to the nodes. What belongs to the next node along a row is carried over to it. */
export function addSquareModes(modes: usize, nodes: usize, row: usize): void {
  let frontCarry = f64x2.splat(0);
  let backCarry = frontCarry;
  for (const end = modes + CHUNK; modes < end; modes += 16, nodes += 16) {
    const mean = v128.load(modes);
    const rise = v128.load(modes, 64);
    const slope = v128.load(modes, 128);
    const twist = v128.load(modes, 192);
    frontCarry = inline.always(
      addAlongRow(nodes, f64x2.sub(mean, slope), f64x2.sub(rise, twist), frontCarry),
    );
    backCarry = inline.always(
      addAlongRow(nodes + row, f64x2.add(mean, slope), f64x2.add(rise, twist), backCarry),
    );
  }
  inline.always(addCarry(nodes, frontCarry));
  inline.always(addCarry(nodes + row, backCarry));
}

function addAlongRow(nodes: usize, sum: v128, rise: v128, carry: v128): v128 {
  const ahead = f64x2.add(sum, rise);
  const own = f64x2.add(f64x2.sub(sum, rise), v128.shuffle<f64>(carry, ahead, 1, 2));
  v128.store(nodes, f64x2.add(v128.load(nodes), own));
  return ahead;
}

function addCarry(node: usize, carry: v128): void {
  store<f64>(node, load<f64>(node) + f64x2.extract_lane(carry, 1));
}

export function cubesToModes(nodes: usize, row: usize, plane: usize, modes: usize): void {
  for (const end = modes + CHUNK; modes < end; modes += 16, nodes += 16) {
    const above = nodes + plane;
    const front = v128.load(nodes);
    const frontNext = v128.load(nodes, 8);
    const back = v128.load(nodes + row);
    const backNext = v128.load(nodes + row, 8);
    const topFront = v128.load(above);
    const topFrontNext = v128.load(above, 8);
    const topBack = v128.load(above + row);
    const topBackNext = v128.load(above + row, 8);
    inline.always(
      storeSquare(
        modes,
        f64x2.add(topFront, front),
        f64x2.add(topFrontNext, frontNext),
        f64x2.add(topBack, back),
        f64x2.add(topBackNext, backNext),
      ),
    );
    inline.always(
      storeSquare(
        modes + 4 * CHUNK,
        f64x2.sub(topFront, front),
        f64x2.sub(topFrontNext, frontNext),
        f64x2.sub(topBack, back),
        f64x2.sub(topBackNext, backNext),
      ),
    );
  }
}

function storeSquare(modes: usize, front: v128, frontNext: v128, back: v128, backNext: v128): void {
  const frontSum = f64x2.add(frontNext, front);
  const frontRise = f64x2.sub(frontNext, front);
  const backSum = f64x2.add(backNext, back);
  const backRise = f64x2.sub(backNext, back);
  v128.store(modes, f64x2.add(backSum, frontSum));
  v128.store(modes, f64x2.add(backRise, frontRise), 64);
  v128.store(modes, f64x2.sub(backSum, frontSum), 128);
  v128.store(modes, f64x2.sub(backRise, frontRise), 192);
}

/** Spoils the modes. */
export function addCubeModes(modes: usize, nodes: usize, row: usize, plane: usize): void {
  for (let at = modes; at < modes + 4 * CHUNK; at += 16) {
    const sum = v128.load(at);
    const rise = v128.load(at, 256);
    v128.store(at, f64x2.sub(sum, rise));
    v128.store(at, f64x2.add(sum, rise), 256);
  }
  addSquareModes(modes, nodes, row);
  addSquareModes(modes + 4 * CHUNK, nodes + plane, row);
}

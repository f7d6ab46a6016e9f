import { HEIGHT_TOLERANCE } from '../geometry/layers/layers';
import { movesFrom, type MoveLayer, type Toolpath } from './moves';
import { laysBead, Role } from './roles';

/** The same moves with all beads in one material, and as support if that is asked. */
export function withMaterial({ layers }: Toolpath, material: number, asSupport: boolean): Toolpath {
  const changed = layers.map(({ z, height, moves }) => {
    const materials = moves.roles.map((role) => (laysBead(role) ? material : 0));
    const roles = asSupport
      ? moves.roles.map((role) => (laysBead(role) ? Role.support : role))
      : moves.roles;
    return { z, height, moves: { ...moves, roles, materials } };
  });
  return { kind: 'toolpath', layers: changed };
}

/** Travel was planned from the layer before in the same toolpath, and now comes from another. */
function enteredFromAfar(layer: MoveLayer): MoveLayer {
  const { roles } = layer.moves;
  const firstBead = roles.findIndex(laysBead);
  const approach = roles.map((role, move) => (move < firstBead ? Role.crossing : role));
  return {
    ...layer,
    moves: movesFrom({ ...layer.moves, roles: approach }, Math.max(firstBead - 1, 0)),
  };
}

/**
 * Lets toolpaths take turns, by the tops of their layers, so that the nozzle never goes down beside
 * what is higher. Of layers that end level, the one whose toolpath is already printing goes first.
 */
export function interleave(toolpaths: readonly Toolpath[]): Toolpath {
  const queues = toolpaths.map(({ layers }) =>
    layers.filter(({ moves }) => moves.roles.length > 0).toReversed(),
  );
  const topOf = (queue: readonly MoveLayer[]) => queue.at(-1)?.z ?? Infinity;
  const layers: MoveLayer[] = [];

  for (let current = queues[0]; ;) {
    const next = queues.reduce(
      (lowest, queue) => (topOf(queue) < topOf(lowest) - HEIGHT_TOLERANCE ? queue : lowest),
      current,
    );
    const layer = next.pop();
    if (!layer) return { kind: 'toolpath', layers };
    const z = Math.max(layer.z, layers.at(-1)?.z ?? -Infinity);
    layers.push({ ...(next === current ? layer : enteredFromAfar(layer)), z });
    current = next;
  }
}

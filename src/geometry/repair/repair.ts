import { formatCount, formatList } from '../../base/wording';
import { boxDiagonal } from '../box';
import { findTwins, halfEdgesMarked, OPEN } from '../mesh/edges';
import { meshBox, triangleCount, type Mesh } from '../mesh/mesh';
import { dropRepeatedFaces } from './duplicates';
import { closeHoles } from './holes';
import { findPatches, unifyWinding, type Patches } from './patches';
import { orientShells } from './shells';
import { weldEqualVertices, weldOpenEdges } from './weld';

/** As a share of the mesh's diagonal, unless a tolerance is given. */
const WIDEST_WELD = 1e-4;
/** Shares of that, tried from the finest until no crack is left. */
const WELD_STEPS = [0.01, 0.1, 1];

export interface Repairs {
  weldedVertices: number;
  droppedFaces: number;
  flippedFaces: number;
  closedHoles: number;
  turnedShells: number;
  /** Edges that still border only one face. */
  openEdges: number;
}

/** A mesh with its connectivity, which is worked out again only after a step has changed it. */
class Surface {
  private knownTwins?: Int32Array;
  private knownPatches?: Patches;

  constructor(public mesh: Mesh) {}

  get twins(): Int32Array {
    return (this.knownTwins ??= findTwins(this.mesh));
  }

  get patches(): Patches {
    return (this.knownPatches ??= findPatches(this.mesh, this.twins));
  }

  adopt<Step extends { mesh: Mesh }>(step: Step): Step {
    if (step.mesh !== this.mesh) this.knownTwins = this.knownPatches = undefined;
    this.mesh = step.mesh;
    return step;
  }
}

/** Makes the triangles of a file into closed shells that face outward, as far as that is possible. */
export function repairMesh(raw: Mesh, tolerance?: number): { mesh: Mesh; repairs: Repairs } {
  const surface = new Surface(weldEqualVertices(raw));
  const diagonal = boxDiagonal(meshBox(surface.mesh));

  let weldedVertices = 0;
  const widest = tolerance ?? WIDEST_WELD * diagonal;
  for (const share of WELD_STEPS) {
    if (!surface.twins.includes(OPEN)) break;
    const welded = weldOpenEdges(surface.mesh, surface.twins, share * widest);
    weldedVertices += surface.adopt(welded).merged;
  }

  surface.adopt({ mesh: dropRepeatedFaces(surface.mesh, surface.twins) });
  const droppedFaces = triangleCount(raw) - triangleCount(surface.mesh);
  const { flipped } = surface.adopt(unifyWinding(surface.mesh, surface.patches));
  const { closed } = surface.adopt(closeHoles(surface.mesh, surface.twins, surface.patches));
  const openEdges = halfEdgesMarked(surface.twins, OPEN).length;
  const { mesh, turned } = orientShells(surface.mesh, surface.twins, surface.patches);

  const repairs = {
    weldedVertices,
    droppedFaces,
    flippedFaces: flipped,
    closedHoles: closed,
    turnedShells: turned,
    openEdges,
  };
  return { mesh, repairs };
}

/** What the user should know about a repair, as sentences; none for a sound mesh. */
export function describeRepairs(repairs: Repairs): string[] {
  const steps = [
    repairs.weldedVertices && `welded ${formatCount(repairs.weldedVertices, 'loose corner')}`,
    repairs.droppedFaces &&
      `dropped ${formatCount(repairs.droppedFaces, 'collapsed or repeated face')}`,
    repairs.flippedFaces && `flipped ${formatCount(repairs.flippedFaces, 'face')}`,
    repairs.closedHoles && `closed ${formatCount(repairs.closedHoles, 'hole')}`,
    repairs.turnedShells && `turned ${formatCount(repairs.turnedShells, 'shell')} right side out`,
  ].filter((step) => typeof step === 'string');

  const sentences = steps.length > 0 ? [`Repaired the mesh: ${formatList(steps)}.`] : [];
  if (repairs.openEdges > 0) {
    sentences.push(
      `The mesh still has ${formatCount(repairs.openEdges, 'open edge')}, so its volume is only ` +
        'a guide. Slicing closes the gaps; check the layers before you print.',
    );
  }
  return sentences;
}

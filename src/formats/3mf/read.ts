import { InputError } from '../../base/errors';
import { formatCount, quote } from '../../base/wording';
import { triangleOf } from '../../geometry/mesh/edges';
import { createMesh, joinMeshes, triangleCount, type Mesh } from '../../geometry/mesh/mesh';
import { inSequence, scaling, transformMesh, type Transform } from '../../geometry/transform';
import { checkTriangleCount, type MeshFile } from '../mesh-file';
import { visitTags } from '../xml';
import { partName, unpackParts } from './archive';
import { findHelperShapes, type HelperShapes } from './helpers';
import { readModel, type Model, type ModelObject, type Placement } from './model';

const DEEPEST_NESTING = 32;
const MOST_PLACEMENTS = 100_000;

function findRootPart(parts: ReadonlyMap<string, Uint8Array>): string {
  let root = '3d/3dmodel.model';
  const relationships = parts.get('_rels/.rels');
  if (relationships) {
    visitTags('_rels/.rels', relationships, (_, attribute) => {
      if (attribute('Type')?.endsWith('/3dmodel')) root = partName(attribute('Target') ?? root);
    });
  }
  if (parts.has(root)) return root;
  throw new InputError('it is a zip archive with no 3MF model in it. Unpack it first.');
}

/** Follows build items and components down to meshes. */
class Assembly {
  readonly meshes: Mesh[] = [];
  readonly helpers: HelperShapes;
  private readonly models = new Map<string, Model>();
  private readonly ownMeshes = new Map<ModelObject, Mesh>();
  private triangles = 0;

  constructor(
    private readonly parts: ReadonlyMap<string, Uint8Array>,
    private readonly root: string,
  ) {
    this.helpers = findHelperShapes(parts);
  }

  model(part: string): Model {
    const bytes = this.parts.get(part);
    if (!bytes) throw new InputError(`it refers to ${quote(part)}, which is not in the archive.`);
    const model = this.models.get(part) ?? readModel(part, bytes);
    this.models.set(part, model);
    return model;
  }

  place({ part, id, transform }: Placement, outer: Transform, depth: number): void {
    const object = this.model(part).objects.get(id);
    if (!object) throw new InputError(`it places object ${quote(id)}, which it does not have.`);
    if (depth > DEEPEST_NESTING || this.meshes.length > MOST_PLACEMENTS) {
      throw new InputError('its components contain themselves, or are nested past all reason.');
    }

    const placed = inSequence(transform, outer);
    const settingsId = part === this.root ? id : undefined;
    const mesh = this.ownMesh(object, settingsId);
    checkTriangleCount((this.triangles += triangleCount(mesh)));
    this.meshes.push(transformMesh(mesh, placed));

    for (const component of object.components) {
      const isHelper = this.helpers.components.some(
        ({ objectId, componentId }) => objectId === settingsId && componentId === component.id,
      );
      if (!isHelper) this.place(component, placed, depth + 1);
    }
  }

  private ownMesh(object: ModelObject, settingsId: string | undefined): Mesh {
    const known = this.ownMeshes.get(object);
    if (known) return known;

    const whole = object.builder.finish();
    const runs = this.helpers.runs.filter((run) => run.objectId === settingsId);
    const isPrinted = (_: number, corner: number) =>
      !runs.some(({ first, last }) => first <= triangleOf(corner) && triangleOf(corner) <= last);
    const mesh = runs.length
      ? createMesh(whole.positions, whole.triangles.filter(isPrinted))
      : whole;
    this.ownMeshes.set(object, mesh);
    return mesh;
  }
}

/** Reads everything that a 3MF file builds as one mesh, in millimeters. */
export function read3mf(bytes: Uint8Array): MeshFile {
  const parts = unpackParts(bytes);
  const root = findRootPart(parts);
  const assembly = new Assembly(parts, root);
  const { build, millimetersPerUnit: unit } = assembly.model(root);
  for (const item of build) assembly.place(item, scaling([unit, unit, unit]), 0);

  const skipped = assembly.helpers.components.length + assembly.helpers.runs.length;
  const warning = `Left out ${formatCount(skipped, 'shape')} that only steered another slicer.`;
  return { mesh: joinMeshes(assembly.meshes), warnings: skipped > 0 ? [warning] : [] };
}

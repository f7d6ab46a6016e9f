import { InputError } from '../../base/errors';
import { visitTags } from '../xml';

/**
 * Slicers store modifiers and support blockers as ordinary meshes, and say only in a settings part
 * that they are not to be printed.
 */
export interface HelperShapes {
  /** Bambu Studio and OrcaSlicer: a component of an object. */
  readonly components: { objectId: string; componentId: string }[];
  /** PrusaSlicer: a run of an object's triangles, both ends included. */
  readonly runs: { objectId: string; first: number; last: number }[];
}

const SETTINGS_PARTS = ['metadata/model_settings.config', 'metadata/slic3r_pe_model.config'];

function isHelper(volumeType: string | undefined): boolean {
  if (volumeType === 'negative_part' || volumeType === 'NegativeVolume') {
    throw new InputError(
      'it has a negative volume, which only its slicer subtracts. Export an STL from there.',
    );
  }
  return volumeType !== undefined && !['normal_part', 'ModelPart'].includes(volumeType);
}

export function findHelperShapes(parts: ReadonlyMap<string, Uint8Array>): HelperShapes {
  const helpers: HelperShapes = { components: [], runs: [] };
  for (const name of SETTINGS_PARTS) {
    const bytes = parts.get(name);
    if (!bytes) continue;

    let objectId = '';
    let run = { first: 0, last: -1 };
    visitTags(name, bytes, (tag, attribute) => {
      if (tag === 'object') objectId = attribute('id') ?? '';
      if (tag === 'volume') {
        run = { first: Number(attribute('firstid')), last: Number(attribute('lastid')) };
      }
      if (tag === 'part' && isHelper(attribute('subtype'))) {
        helpers.components.push({ objectId, componentId: attribute('id') ?? '' });
      }
      if (attribute('key') === 'volume_type' && isHelper(attribute('value'))) {
        helpers.runs.push({ objectId, ...run });
      }
    });
  }
  return helpers;
}

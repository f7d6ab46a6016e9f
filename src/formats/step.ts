// The only module that knows Open CASCADE. Its 8 MB are loaded when the first STEP file arrives.

import type { Occt } from 'occt-import-js';
import { InputError } from '../base/errors';
import { createMesh, joinMeshes } from '../geometry/mesh/mesh';
import { checkTriangleCount, type MeshFile } from './mesh-file';
import { cutShort, encodeText } from './text';

/** In mm and in radians: how far facets may stray from the true surface, and turn from each other. */
const TESSELLATION = {
  linearUnit: 'millimeter',
  linearDeflectionType: 'absolute_value',
  linearDeflection: 0.01,
  angularDeflection: 0.25,
};

let loading: Promise<Occt> | undefined;

async function loadOcct(): Promise<Occt> {
  const { default: create } = await import('occt-import-js');
  // It reports bad files on standard output, where they would spoil a JSON report.
  const quiet = { print: () => undefined, printErr: () => undefined };
  if (import.meta.env.SSR) return create(quiet);
  const { default: url } = await import('occt-import-js/dist/occt-import-js.wasm?url');
  return create({ ...quiet, locateFile: () => url });
}

function readStep(occt: Occt, text: string): MeshFile {
  if (!text.includes('END-ISO-10303-21')) throw cutShort('it has no END-ISO-10303-21');
  const { success, meshes = [] } = occt.ReadStepFile(encodeText(text.trimStart()), TESSELLATION);
  if (!success || meshes.length === 0)
    throw new InputError('it is STEP, but no solid or surface in it can be read. Export it again.');
  const mesh = joinMeshes(
    meshes.map(({ attributes, index }) =>
      createMesh(new Float64Array(attributes.position.array), new Uint32Array(index.array)),
    ),
  );
  checkTriangleCount(mesh.triangles.length / 3);
  return { mesh };
}

export async function loadStepReader(): Promise<(text: string) => MeshFile> {
  const occt = await (loading ??= loadOcct()).catch((error: unknown) => {
    loading = undefined;
    throw error;
  });
  return (text) => readStep(occt, text);
}

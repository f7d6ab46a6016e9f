import { InputError } from '../../base/errors';
import { quote } from '../../base/wording';
import { IDENTITY, type Transform } from '../../geometry/transform';
import { MeshBuilder } from '../mesh-file';
import { visitTags, type ReadAttribute } from '../xml';
import { partName } from './archive';

/** A use of an object, by a build item or as a component of another object. */
export interface Placement {
  readonly part: string;
  readonly id: string;
  readonly transform: Transform;
}

export interface ModelObject {
  readonly builder: MeshBuilder;
  readonly components: Placement[];
}

/** One model part of an archive. Object ids count only within their part. */
export interface Model {
  millimetersPerUnit: number;
  readonly objects: Map<string, ModelObject>;
  readonly build: Placement[];
}

const UNITS = new Map([
  ['micron', 0.001],
  ['millimeter', 1],
  ['centimeter', 10],
  ['inch', 25.4],
  ['foot', 304.8],
  ['meter', 1000],
]);

function readUnit(name = 'millimeter'): number {
  const millimeters = UNITS.get(name.toLowerCase());
  if (millimeters === undefined) throw new InputError(`its unit ${quote(name)} is not one of 3MF.`);
  return millimeters;
}

function readNumber(attribute: ReadAttribute, name: string): number {
  const text = attribute(name) ?? '';
  const value = Number(text);
  if (text !== '' && Number.isFinite(value)) return value;
  throw new InputError(`it has ${quote(text)} where the number "${name}" should be.`);
}

function readPlacement(attribute: ReadAttribute, part: string): Placement {
  const text = attribute('transform')?.trim();
  const transform = text ? text.split(/\s+/).map(Number) : IDENTITY;
  if (transform.length !== 12 || !transform.every(Number.isFinite)) {
    throw new InputError(`the transform ${quote(text ?? '')} is not twelve numbers.`);
  }
  return { part: partName(attribute('path') ?? part), id: attribute('objectid') ?? '', transform };
}

export function readModel(part: string, bytes: Uint8Array): Model {
  const model: Model = { millimetersPerUnit: 1, objects: new Map(), build: [] };
  let object: ModelObject | undefined;

  visitTags(part, bytes, (tag, attribute) => {
    const number = (name: string) => readNumber(attribute, name);
    if (tag === 'vertex' && attribute('z') !== undefined) {
      object?.builder.positions.pushThree(number('x'), number('y'), number('z'));
    } else if (tag === 'triangle') {
      object?.builder.addFace([number('v1'), number('v2'), number('v3')]);
    } else if (tag === 'object') {
      object = { builder: new MeshBuilder(), components: [] };
      model.objects.set(attribute('id') ?? '', object);
    } else if (tag === 'component') {
      object?.components.push(readPlacement(attribute, part));
    } else if (tag === 'item' && attribute('printable') !== '0') {
      model.build.push(readPlacement(attribute, part));
    } else if (tag === 'model') {
      model.millimetersPerUnit = readUnit(attribute('unit'));
    } else if (tag === 'beam' || tag === 'booleanshape') {
      throw new InputError('it uses beam lattices or boolean shapes. Export it as plain meshes.');
    }
  });
  return model;
}

import * as z from 'zod/mini';
import { mapValues } from '../base/plain-data';
import { graphFileSchema } from './file-schema';
import { takesLiteral, type Port } from './ports';
import type { RegisteredNode, Registry } from './registry';

function itemSchema(spec: Port): object {
  const range = { minimum: spec.min, maximum: spec.max };
  switch (spec.type) {
    case 'number':
    case 'integer':
      return { type: spec.type, ...range };
    case 'field':
    case 'schedule':
      return { type: 'number', ...range };
    case 'vector':
      return { type: 'array', items: { type: 'number', ...range }, minItems: 3, maxItems: 3 };
    case 'boolean':
      return { type: 'boolean' };
    default:
      return { type: 'string', enum: spec.options };
  }
}

function valueSchema(spec: Port): object | boolean {
  if (!takesLiteral(spec)) return spec.type === 'any';
  const item = itemSchema(spec);
  const list = { type: 'array', items: { anyOf: [item, { type: 'array' }] } };
  const allowed = spec.fixed && !spec.list ? item : { anyOf: [item, list] };
  return { description: spec.help, default: spec.default, ...allowed };
}

/** What holds for a node of this type at its current version. Other versions go unchecked. */
function nodeRule({ id, version, inputs }: RegisteredNode): object {
  const wirable = Object.keys(inputs).filter((key) => !inputs[key].fixed);
  const properties = {
    values: {
      type: 'object',
      properties: mapValues(inputs, valueSchema),
      additionalProperties: false,
    },
    wires: { type: 'object', propertyNames: wirable.length > 0 && { enum: wirable } },
  };
  const matches = {
    properties: { type: { const: id }, version: { const: version } },
    required: version > 1 ? ['type', 'version'] : ['type'],
  };
  return { anyOf: [{ not: matches }, { properties }] };
}

/** The JSON Schema of graph files, with the ports of every registered node. */
export function graphJsonSchema(registry: Registry): object {
  const rules = [...registry.values()].map(nodeRule);
  const nodes = { type: 'array', items: { type: 'object', allOf: rules } };
  return {
    title: 'Dauber graph',
    ...z.toJSONSchema(graphFileSchema),
    allOf: [{ properties: { nodes } }],
  };
}

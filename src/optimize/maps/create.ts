import { createDistance } from '../anisotropy/distance';
import { createPrinted } from '../anisotropy/printed';
import { createAngleFilter, createAngleMoments, withFibers } from '../fibers/angles';
import { createTensorMoments } from '../fibers/direction-tensor';
import { createSteering } from '../fibers/steering';
import { createEdgeSlope, createSlopeSize, createTangents, withWallAndCore } from '../fibers/walls';
import { createFrontFilter } from '../overhang/front/filter';
import { createBlend, createLayerFilter } from '../overhang/layer-filter';
import { createRefinement, createRibs } from '../quadtree/maps';
import type { Setting } from '../setting';
import { createTimeField } from '../space-time/time-field';
import type { MapSpec } from '../study';
import { createFilter } from './filters';
import { createTruncation, createVolumeProjection } from './keep-volume';
import { createStep } from './level-set';
import type { DesignMap } from './map';
import { createCombination, createProjection, createSymmetry } from './pointwise';

const MAPS: {
  readonly [Is in MapSpec['is']]: (
    spec: Extract<MapSpec, { is: Is }>,
    setting: Setting,
  ) => DesignMap;
} = {
  filter: createFilter,
  projection: createProjection,
  symmetry: createSymmetry,
  combination: createCombination,
  step: createStep,
  'volume-projection': createVolumeProjection,
  truncation: createTruncation,
  'layer-filter': createLayerFilter,
  front: createFrontFilter,
  blend: createBlend,
  refinement: createRefinement,
  ribs: createRibs,
  time: createTimeField,
  distance: createDistance,
  printed: createPrinted,
  stages: () => ({ forward: ([density]) => density.slice(), reverse: (gradient) => [gradient] }),
  'angle-filter': createAngleFilter,
  'angle-moments': createAngleMoments,
  'tensor-moments': createTensorMoments,
  steering: createSteering,
  fibers: withFibers,
  'edge-slope': createEdgeSlope,
  'slope-size': createSlopeSize,
  tangents: createTangents,
  'wall-and-core': withWallAndCore,
};

export function createMap(spec: MapSpec, setting: Setting): DesignMap {
  return MAPS[spec.is](spec as never, setting);
}

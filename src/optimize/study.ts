// What is to be optimized, as plain descriptions. Nodes only put these together; `optimize` computes.

import { InputError } from '../base/errors';
import type { Regime } from '../mechanics/analysis';
import type { Problem } from '../mechanics/problem';
import type { DistanceSpec, PrintedSpec } from './anisotropy/specs';
import type { BlockSpec } from './blocks';
import type { DistortionMeasure, LeaningMeasure, OverheatingMeasure } from './distortion/specs';
import type { FiberSpec } from './fibers/specs';
import type { AdaptiveMeasure, OverhangSpec, QuadraticMeasure } from './overhang/specs';
import type { QuadtreeSpec } from './quadtree/specs';
import type { Schedule } from './schedule';
import type { SagMeasure, StagesSpec, StageVolumesMeasure, TimeSpec } from './space-time/specs';
import type { BorderChoice, UndercutRule } from './undercut/specs';

export const FILTER_METHODS = [
  'density',
  'sensitivity',
  'pde',
  'shepard',
  'mean-sensitivity',
  'mass-sensitivity',
  'flat-sensitivity',
] as const;
export const DESIGN_OPERATIONS = ['intersect', 'unite', 'subtract', 'average'] as const;

export type MapSpec =
  | {
      readonly is: 'filter';
      readonly method: (typeof FILTER_METHODS)[number];
      readonly radius: Schedule;
      /** What lies outside the domain counts as void, and is not just left out of the mean. */
      readonly isPadded?: boolean;
    }
  | { readonly is: 'projection'; readonly sharpness: Schedule; readonly threshold: Schedule }
  | { readonly is: 'symmetry'; readonly axes: readonly number[] }
  | { readonly is: 'combination'; readonly operation: (typeof DESIGN_OPERATIONS)[number] }
  /** From a level set to a density, which rises from 0 to 1 within `width` of 0. */
  | { readonly is: 'step'; readonly width: number }
  | { readonly is: 'volume-projection'; readonly sharpness: Schedule }
  /** With no volume, it keeps that of its input. */
  | { readonly is: 'truncation'; readonly volume?: Schedule }
  | OverhangSpec
  | QuadtreeSpec
  | TimeSpec
  | StagesSpec
  | DistanceSpec
  | PrintedSpec
  | FiberSpec;

/** A block of variables, or a map of other designs. Those that users wire are densities, perhaps with fibers. */
export interface Design {
  readonly kind: 'design';
  readonly step: BlockSpec | MapSpec;
  readonly sources: readonly Design[];
}

export function mapDesign(step: BlockSpec | MapSpec, ...sources: Design[]): Design {
  if (sources.some(({ step: { is } }) => is === 'distance') !== (step.is === 'printed'))
    throw new InputError('An Outline goes straight into Print Model, and nothing else does.');
  if (sources.some(({ step: { is } }) => ['fibers', 'wall-and-core', 'printed'].includes(is)))
    throw new InputError(
      'The design already has directions, which this would lose. Put the node that gives them last.',
    );
  return { kind: 'design', step, sources };
}

/** How stiff a density is. */
export interface Interpolation {
  readonly law: 'simp' | 'ramp';
  readonly penalty: Schedule;
  /** The stiffness of a void. */
  readonly floor: number;
}

/** What responses that analyze the design have in common. Those that agree on it share the analysis. */
export interface Loaded extends Interpolation {
  readonly regime: Regime;
  readonly loadCase: string;
}

export type Measure =
  | { readonly is: 'volume' }
  /** The mean of what a design lacks in the zones that are kept solid. */
  | { readonly is: 'shortfall' }
  | { readonly is: 'grayness' | 'perimeter' }
  | ({
      readonly is: 'undercut';
      readonly direction: Design;
      readonly isPadded: boolean;
    } & UndercutRule)
  | ({ readonly is: 'border overhang'; readonly direction: Design } & UndercutRule & BorderChoice)
  | QuadraticMeasure
  | AdaptiveMeasure
  | LeaningMeasure
  | SagMeasure
  | { readonly is: 'mass' }
  | { readonly is: 'thickness'; readonly thickness: number }
  | StageVolumesMeasure
  | { readonly is: 'unevenness'; readonly pace: Design }
  /** `outline` is what is blurred to find the undersides. */
  | (OverheatingMeasure & Interpolation & { readonly outline: Design })
  | (DistortionMeasure & Interpolation)
  /** It has the value of its first part, and a gradient that the others have a share in. */
  | {
      readonly is: 'balance';
      readonly parts: readonly Response[];
      readonly weights: readonly number[];
    }
  | ({ readonly is: 'compliance'; readonly isTopological?: boolean } & Loaded)
  /** `norm` is the exponent by which the indices are summed, and `relaxation` that of the density in each. */
  | ({ readonly is: 'failure'; readonly norm: number; readonly relaxation: number } & Loaded)
  /** Constraints that share one wire. */
  | { readonly is: 'bundle'; readonly parts: readonly Response[] }
  /** Of its parts, each over its scale. */
  | {
      readonly is: 'sum' | 'worst';
      readonly parts: readonly Response[];
      readonly scales: readonly number[];
    };

/** A number that follows from a design: an objective or, with a limit, a constraint. */
export interface Response {
  readonly kind: 'response';
  readonly design: Design;
  readonly measure: Measure;
  readonly limit?: Schedule;
  readonly easing?: Easing;
}

/** In iterations: a limit comes into force after some, and takes some more to come down to its value. */
export interface Easing {
  readonly after: number;
  readonly over: number;
}

export type Driver = { readonly kind: 'driver'; readonly tolerance: number } & (
  | { readonly is: 'criteria'; readonly damping: number }
  | { readonly is: 'mma' }
  /** `mostAdded` is a share of all cells. */
  | { readonly is: 'beso'; readonly mostAdded: number }
  | {
      readonly is: 'evolution';
      readonly rule: 'sign' | 'euler' | 'frozen';
      readonly step: number;
      readonly growth: number;
    }
  | { readonly is: 'reaction-diffusion'; readonly timeStep: number }
  /** `smoothing` is in cells. */
  | { readonly is: 'advection'; readonly smoothing: number }
);

export interface Study {
  readonly problem: Problem;
  readonly objective: Response;
  readonly constraints: readonly Response[];
  /** The design that is given out, if not that of the objective. */
  readonly delivered?: Design;
  readonly driver?: Driver;
  readonly iterations: number;
  /** It also stops once the limits are met, and the objective has stayed within this share. */
  readonly steadiness: number;
  readonly solverSteps: number;
}

const COMPLIANCES = {
  elastic: { name: 'compliance', unit: 'N·mm' },
  thermal: { name: 'thermal compliance', unit: 'W·K' },
};

export function nameOf({ measure }: Response): { name: string; unit?: string } {
  if ('candidates' in measure) return { name: 'overhang' };
  if (measure.is === 'balance') return nameOf(measure.parts[0]);
  if (!('loadCase' in measure))
    return { name: 'parts' in measure ? `${measure.is} of ${measure.parts.length}` : measure.is };
  const { name, unit } =
    measure.is === 'failure'
      ? { name: 'failure index', unit: undefined }
      : COMPLIANCES[measure.regime];
  return { name: measure.loadCase ? `${name} of ${measure.loadCase}` : name, unit };
}

export function bundleOf(parts: readonly Response[]): Response {
  if (parts.length === 0) throw new InputError('There is nothing to bundle. Wire a response.');
  return { kind: 'response', design: parts[0].design, measure: { is: 'bundle', parts } };
}

export function unbundled(response: Response): Response[] {
  return response.measure.is === 'bundle' ? response.measure.parts.flatMap(unbundled) : [response];
}

/** The measures of some responses, and of their parts. */
export function measuresOf(responses: readonly Response[]): Measure[] {
  return responses.flatMap(({ measure }) =>
    'parts' in measure ? measuresOf(measure.parts) : measure,
  );
}

/** A level set with another width of its step. Any other design is as it was. */
export function withStepWidth(design: Design, width: number): Design {
  return design.step.is === 'step' ? { ...design, step: { is: 'step', width } } : design;
}

/** Every step that some responses depend on, some of them more than once. */
export function stepsOf(responses: readonly Response[]): Design['step'][] {
  return responses.flatMap(({ design, measure }) =>
    'parts' in measure ? stepsOf(measure.parts) : designsIn(design).map(({ step }) => step),
  );
}

/** A design, and then all that it is made from. */
export function designsIn(design: Design): Design[] {
  return [design, ...design.sources.flatMap(designsIn)];
}

export function describeDesign({ step, sources }: Design): string {
  const name = step.is === 'filter' ? `${step.method} filter` : step.is;
  return sources.length > 0 ? `${describeDesign(sources[0])} → ${name}` : name;
}

// The designs that a study reads, each worked out once however many responses share it.

import { range } from '../base/arrays';
import { InputError } from '../base/errors';
import { quote } from '../base/wording';
import { createFilter } from './maps/filters';
import type { DesignMap, Moment, Setting } from './maps/map';
import { createCombination, createProjection, createSymmetry } from './maps/pointwise';
import type { Design, MapSpec, Variables } from './study';

interface Stage {
  /** A map of earlier stages; or, with none, a block of variables. */
  readonly map?: DesignMap;
  readonly sources: readonly number[];
  /** Of a block, the number of its first variable. */
  readonly first: number;
  values: Float64Array;
}

function createMap(spec: MapSpec, setting: Setting): DesignMap {
  switch (spec.is) {
    case 'filter':
      return createFilter(spec, setting);
    case 'projection':
      return createProjection(spec);
    case 'symmetry':
      return createSymmetry(spec, setting);
    case 'combination':
      return createCombination(spec);
  }
}

function addTo(total: Float64Array | undefined, part: Float64Array): Float64Array {
  return total ? total.map((value, cell) => value + part[cell]) : part;
}

export class Network {
  readonly blocks: Variables[] = [];
  /** The cells that each block has a variable for. */
  readonly free: Int32Array;
  /** All others, and their densities. Every stage has those. */
  private readonly fixed: Int32Array;
  private readonly fixedValues: Float64Array;
  private readonly stages: Stage[] = [];
  /** Designs reach a worker as copies, so they are told apart by what they say. */
  private readonly numbers = new Map<string, number>();

  constructor(private readonly setting: Setting) {
    const { inside, kept } = setting.problem;
    const [isFree, densities] = [inside.slice(), new Float64Array(inside.length)];
    kept.cells.forEach((cell, index) => {
      isFree[cell] = 0;
      densities[cell] = kept.densities[index];
    });
    const cells = Int32Array.from(range(inside.length));
    [this.free, this.fixed] = [1, 0].map((flag) => cells.filter((cell) => isFree[cell] === flag));
    this.fixedValues = Float64Array.from(this.fixed, (cell) => densities[cell]);
    if (this.free.length === 0)
      throw new InputError('Every cell is in a zone, so there is nothing to optimize.');
  }

  get variableCount(): number {
    return this.blocks.length * this.free.length;
  }

  /** Gives the number of the design's stage. */
  add({ step, sources: designs }: Design): number {
    const sources = designs.map((design) => this.add(design));
    const key = JSON.stringify(step.is === 'variables' ? step.name : [step, sources]);
    if (step.is === 'variables') this.checkAlike(step);
    const known = this.numbers.get(key);
    if (known !== undefined) return known;

    const stage = { sources, first: this.variableCount, values: new Float64Array(0) };
    this.numbers.set(key, this.stages.length);
    if (step.is === 'variables') this.blocks.push(step);
    return (
      this.stages.push(
        step.is === 'variables' ? stage : { ...stage, map: createMap(step, this.setting) },
      ) - 1
    );
  }

  valuesOf(stage: number): Float64Array {
    return this.stages[stage].values;
  }

  async forward(variables: Float64Array, moment: Moment): Promise<void> {
    const { free, fixed, fixedValues } = this;
    for (const stage of this.stages) {
      const values =
        (await stage.map?.forward(this.inputsOf(stage), moment)) ??
        new Float64Array(free.length + fixed.length);
      if (!stage.map)
        for (let index = 0; index < free.length; index++)
          values[free[index]] = variables[stage.first + index];
      for (let index = 0; index < fixed.length; index++) values[fixed[index]] = fixedValues[index];
      stage.values = values;
    }
  }

  /** From a gradient by one stage's cells, which it may change, to that by the variables. */
  async reverse(
    last: number,
    byCells: Float64Array,
    moment: Moment,
    usesHeuristics: boolean,
  ): Promise<Float64Array> {
    const { free, fixed } = this;
    const gradients: (Float64Array | undefined)[] = [];
    const byVariables = new Float64Array(this.variableCount);
    gradients[last] = byCells;
    for (let number = last; number >= 0; number--) {
      const [stage, gradient] = [this.stages[number], gradients[number]];
      if (!gradient) continue;
      if (!stage.map) {
        for (let index = 0; index < free.length; index++)
          byVariables[stage.first + index] = gradient[free[index]];
        continue;
      }
      for (let index = 0; index < fixed.length; index++) gradient[fixed[index]] = 0;
      const parts =
        stage.map.isHeuristic && !usesHeuristics
          ? [gradient]
          : await stage.map.reverse(gradient, this.inputsOf(stage), moment);
      stage.sources.forEach(
        (source, index) => (gradients[source] = addTo(gradients[source], parts[index])),
      );
    }
    return byVariables;
  }

  get hasHeuristics(): boolean {
    return this.stages.some(({ map }) => map?.isHeuristic);
  }

  private inputsOf({ sources }: Stage): Float64Array[] {
    return sources.map((source) => this.stages[source].values);
  }

  private checkAlike({ name, least, move }: Variables): void {
    if (
      this.blocks.some(
        (block) => block.name === name && (block.least !== least || block.move !== move),
      )
    )
      throw new InputError(
        `Two Design Variables nodes are both named ${quote(name)}. Use one of them, or rename one.`,
      );
  }
}

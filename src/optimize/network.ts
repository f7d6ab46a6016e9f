// The designs that a study reads, each worked out once however many responses share it.

import { sum } from '../base/arrays';
import { InputError } from '../base/errors';
import { addScaled, repeated } from '../base/numbers';
import { quote } from '../base/wording';
import { solidDensity } from '../mechanics/problem';
import { createBlock, freeSites, placesWhere, type Block, type BlockSpec } from './blocks';
import { createMap } from './maps/create';
import type { DesignMap } from './maps/map';
import type { Moment, Setting } from './setting';
import type { Design } from './study';

/** With the number of its first variable among all. */
export type PlacedBlock = Block & { readonly first: number };

/** A block of variables, or a map of earlier stages. */
export interface Stage {
  readonly block?: PlacedBlock;
  readonly map?: DesignMap;
  readonly sources: readonly Stage[];
  readonly isDensity: boolean;
  /** After the last forward pass. Each pass makes a new array. */
  values: Float64Array;
}

export function inputsOf({ sources }: Stage): Float64Array[] {
  return sources.map(({ values }) => values);
}

/** Some stages, and all that they depend on. */
function withSources(stages: readonly Stage[], found = new Set<Stage>()): Set<Stage> {
  for (const stage of stages) if (!found.has(stage)) withSources(stage.sources, found.add(stage));
  return found;
}

/** A quadtree has a value for each rib, until those are laid on the cells. */
export function isOnCells({ block, sources, isDensity }: Stage): boolean {
  return block ? block.spec.is !== 'quadtree' : isDensity || sources.every(isOnCells);
}

export function isLevelSet({ sources }: Stage): boolean {
  return sources[0]?.block?.spec.is === 'level-set';
}

export class Network {
  readonly blocks: PlacedBlock[] = [];
  readonly stages: Stage[] = [];
  /** The sites that are outside or in a zone, and their densities. */
  private readonly fixed: Int32Array;
  private readonly fixedValues: Float64Array;
  /** Designs reach a worker as copies, so they are told apart by what they say. */
  private readonly known = new Map<string, Stage>();

  constructor(private readonly setting: Setting) {
    const densities = repeated(solidDensity(setting.problem), setting.sites.length);
    this.fixed = placesWhere(freeSites(setting), 0);
    this.fixedValues = Float64Array.from(this.fixed, (site) => densities[site]);
  }

  get variableCount(): number {
    return sum(this.blocks, ({ places }) => places.length);
  }

  add({ step, sources: designs }: Design): Stage {
    const sources = designs.map((design) => this.add(design));
    if ('name' in step) return this.addBlock(step);
    return this.remember([step, sources.map((source) => this.stages.indexOf(source))], () => {
      if (
        ['refinement', 'ribs'].includes(step.is) === sources.every(isOnCells) &&
        step.is !== 'projection'
      )
        throw new InputError(
          "A quadtree's variables go through Refinement Filter and Projection, then once through Quadtree Ribs, and only then through other maps.",
        );
      const map = createMap(step, this.setting);
      return { map, sources, isDensity: map.isDensity ?? sources[0].isDensity };
    });
  }

  /** Works out all stages, or only what some need. */
  async forward(
    variables: Float64Array,
    moment: Moment,
    wanted: readonly Stage[] = this.stages,
  ): Promise<void> {
    const [fixed, fixedValues, needed] = [this.fixed, this.fixedValues, withSources(wanted)];
    for (const stage of this.stages.filter((some) => needed.has(some))) {
      const { block, map } = stage;
      const values =
        (await map?.forward(inputsOf(stage), moment)) ?? new Float64Array(block?.length ?? 0);
      if (block)
        for (let index = 0; index < block.places.length; index++)
          values[block.places[index]] = variables[block.first + index];
      if (stage.isDensity)
        for (let index = 0; index < fixed.length; index++)
          values[fixed[index]] = fixedValues[index];
      stage.values = values;
    }
  }

  /** From gradients by some stages, which it may change, to that by the variables. */
  async reverse(
    stages: readonly Stage[],
    byStages: readonly Float64Array[],
    moment: Moment,
  ): Promise<Float64Array> {
    const gradients = new Map<Stage, Float64Array>();
    const byVariables = new Float64Array(this.variableCount);
    const { fixed } = this;
    const addAll = (targets: readonly Stage[], parts: readonly Float64Array[]) =>
      parts.forEach((part, index) => {
        const total = gradients.get(targets[index]);
        gradients.set(targets[index], total ? addScaled(total.slice(), part) : part);
      });

    addAll(stages, byStages);
    for (const stage of this.stages.toReversed()) {
      const [{ block, map }, gradient] = [stage, gradients.get(stage)];
      if (!gradient) continue;
      if (stage.isDensity)
        for (let index = 0; index < fixed.length; index++) gradient[fixed[index]] = 0;
      if (block)
        for (let index = 0; index < block.places.length; index++)
          byVariables[block.first + index] = gradient[block.places[index]];
      if (map) addAll(stage.sources, await map.reverse(gradient, inputsOf(stage), moment));
    }
    return byVariables;
  }

  private remember(description: unknown, create: () => Omit<Stage, 'values'>): Stage {
    const key = JSON.stringify(description);
    const stage = this.known.get(key) ?? { ...create(), values: new Float64Array(0) };
    if (!this.known.has(key)) this.stages.push(stage);
    this.known.set(key, stage);
    return stage;
  }

  private addBlock(spec: BlockSpec): Stage {
    const namesake = this.blocks.find((block) => block.spec.name === spec.name)?.spec ?? spec;
    if (namesake !== spec && JSON.stringify(namesake) !== JSON.stringify(spec))
      throw new InputError(
        `Two nodes give variables that are named ${quote(spec.name)}. Use one of them, or rename one.`,
      );
    return this.remember(spec.name, () => {
      const block = { ...createBlock(spec, this.setting), first: this.variableCount };
      this.blocks.push(block);
      return { block, sources: [], isDensity: spec.is === 'variables' };
    });
  }
}

// The best way up. A rough copy of the part is cast at in every pose, and the part itself in the few that look best.

import { blocksOf, range } from '../../base/arrays';
import { direction, length3 } from '../../base/math';
import { byAxis, type Triple } from '../../geometry/box';
import { frameOf, pointIn } from '../../geometry/columns/columns';
import { MeshCaster, type Stance } from '../../geometry/columns/mesh-caster';
import { buildOfPose, poseOfBuild, posesBy, type Landscape } from '../../geometry/landscape';
import { coarsenMesh } from '../../geometry/mesh/coarsen';
import { meshVolume, type Mesh } from '../../geometry/mesh/mesh';
import { costOf, type Rates } from './cost';

const ROUGH_TRIANGLES = 7000;
/** Along each side: for the landscape, for the search about its hollows, and for the last choice. */
const RAYS = { rough: 48, near: 80, fine: 160 };
const MOST_HOLLOWS = 10;
const MOST_FLATS = 24;
/** In degrees: the least between two hollows that are both searched, and the last step of that search. */
const APART = 12;
const LAST_STEP = 0.6;
/** In degrees. A search ends with faces at the very limit, so it keeps this far inside it. */
const MARGIN = 0.3;
/** Of the part's volume: supports that differ by less are about the same. */
const SAME_SUPPORT = 0.005;
/** Shares by which costs, and areas on the plate, are about the same. */
const SAME_COST = 0.001;
const SAME_CONTACT = 0.01;
const POSES_PER_JOB = 64;

export interface SweepSettings extends Rates {
  readonly overhang: number;
  readonly goal: 'support' | 'cost';
  readonly step: number;
  readonly hasTwoAngles: boolean;
  /** The axes across which the part mirrors. */
  readonly mirrors: readonly number[];
}

export interface Survey {
  readonly mesh: Mesh;
  readonly volume: number;
  readonly rays: number;
  readonly settings: SweepSettings;
}

/** Directions to cast in; or, with `isSearch`, from which to go downhill first. */
export interface Errand {
  readonly builds: readonly Triple[];
  readonly isSearch?: boolean;
}

export type Trial = Stance & { readonly build: Triple; readonly score: number };

const casters = new WeakMap<Mesh, MeshCaster>();

function casterOf(mesh: Mesh): MeshCaster {
  const caster = casters.get(mesh) ?? new MeshCaster(mesh);
  casters.set(mesh, caster);
  return caster;
}

function tryBuild({ mesh, volume, rays, settings }: Survey, build: Triple, margin = 0): Trial {
  const stance = casterOf(mesh).cast({ build, overhang: settings.overhang - margin, rays });
  return {
    ...stance,
    build,
    score: settings.goal === 'cost' ? costOf(stance, volume, settings).cost : stance.volume,
  };
}

/** A compass search, whose steps halve when none gains. */
function descend(survey: Survey, start: Triple): Trial {
  const { step: first, hasTwoAngles } = survey.settings;
  let best = tryBuild(survey, start, MARGIN);
  for (let step = first / 2, turn = 0; step >= LAST_STEP && best.score > 0; turn += 30) {
    const frame = frameOf(best.build);
    const lean = direction(step);
    const [aboutX] = poseOfBuild(best.build);
    const around = hasTwoAngles
      ? range(6)
          .map((spoke) => direction(turn + 60 * spoke))
          .map(({ cosine, sine }) =>
            pointIn(frame, lean.sine * cosine, lean.sine * sine, lean.cosine),
          )
      : [-step, step].map((change) => buildOfPose([aboutX + change, 0, 0]));
    const [next] = around
      .map((build) => tryBuild(survey, build, MARGIN))
      .toSorted((one, other) => one.score - other.score);
    if (next.score < 0.998 * best.score) best = next;
    else step /= 2;
  }
  return best;
}

export function runErrand({ builds, isSearch }: Errand, survey: Survey): Trial[] {
  return builds.map((build) => (isSearch ? descend(survey, build) : tryBuild(survey, build)));
}

/** The directions in which the part stands on one of its largest sets of parallel faces. */
function flatBuilds(mesh: Mesh): Triple[] {
  const { faces } = casterOf(mesh);
  // By normal: the area of all its faces, and where the largest of them is.
  const flats = new Map<number, number[]>();
  for (let at = 0; at < faces.length; at += 4) {
    const key =
      Math.round(200 * faces[at]) +
      512 * (Math.round(200 * faces[at + 1]) + 512 * Math.round(200 * faces[at + 2]));
    const flat = flats.get(key) ?? [0, at];
    // Its largest triangle has the truest normal.
    flats.set(key, [flat[0] + faces[at + 3], faces[at + 3] > faces[flat[1] + 3] ? at : flat[1]]);
  }
  const largest = [...flats.values()]
    .filter(([area]) => area > 0)
    .toSorted((first, second) => second[0] - first[0]);
  return largest.slice(0, MOST_FLATS).map(([, at]) => byAxis((axis) => 0 - faces[at + axis]));
}

function bestApart(trials: readonly Trial[]): Trial[] {
  const kept: Trial[] = [];
  const nearest = 2 * direction(APART / 2).sine;
  for (const trial of trials.toSorted(
    (first, second) => first.score - second.score || first.height - second.height,
  )) {
    const isNew = kept.every(
      ({ build }) => length3(...byAxis((axis) => build[axis] - trial.build[axis])) > nearest,
    );
    if (isNew && kept.length < MOST_HOLLOWS) kept.push(trial);
  }
  return kept;
}

/** Of those with about the least score, those with about the most on the plate; and of them, the lowest. */
function chooseAmong(trials: readonly Trial[], { volume, settings }: Survey): Trial {
  const least = Math.min(...trials.map(({ score }) => score));
  const light = trials.filter(
    ({ score }) =>
      score <= least + (settings.goal === 'cost' ? SAME_COST * least : SAME_SUPPORT * volume),
  );
  const most = Math.max(...light.map(({ contact }) => contact));
  return light
    .filter(({ contact }) => contact >= (1 - SAME_CONTACT) * most)
    .reduce((best, trial) => (trial.height < (1 - 1e-6) * best.height ? trial : best));
}

function termsOf(trials: readonly Trial[], { volume, settings }: Survey): Landscape['terms'] {
  const costs = trials.map((trial) => costOf(trial, volume, settings));
  const term = (name: string, unit: string, key: keyof (typeof costs)[number]) => ({
    name,
    unit,
    values: Float64Array.from(costs, (cost) => cost[key]),
  });
  const goals = [term('support', 'mm³', 'support'), term('cost', 'cents', 'cost')];
  return [
    ...(settings.goal === 'cost' ? goals.toReversed() : goals),
    term('layers', '', 'layers'),
    term('printed area', 'mm²', 'printed'),
    term('touched area', 'mm²', 'touched'),
  ];
}

export async function sweepOrientations(
  mesh: Mesh,
  settings: SweepSettings,
  run: (errands: Errand[], survey: Survey) => Promise<Trial[][]>,
): Promise<Landscape> {
  const rough: Survey = {
    mesh: coarsenMesh(mesh, ROUGH_TRIANGLES),
    volume: meshVolume(mesh),
    rays: RAYS.rough,
    settings,
  };
  const runAll = async (
    builds: readonly Triple[],
    size: number,
    survey: Survey,
    isSearch = false,
  ) =>
    (
      await run(
        blocksOf(builds, size).map((some) => ({ builds: some, isSearch })),
        survey,
      )
    ).flat();

  // Poses that are mirror images, or that meet at a pole, are cast once.
  const { poses, ...axes } = posesBy(settings.step, settings.hasTwoAngles);
  const keys = poses
    .map(buildOfPose)
    .map((build) =>
      build
        .map((part, axis) =>
          Math.round(1e6 * (settings.mirrors.includes(axis) ? Math.abs(part) : part)),
        )
        .join(),
    );
  const distinct = new Map(keys.map((key, index) => [key, buildOfPose(poses[index])]));
  const swept = await runAll([...distinct.values()], POSES_PER_JOB, rough);
  const byKey = new Map([...distinct.keys()].map((key, index) => [key, swept[index]]));

  const hollows = bestApart(swept).map(({ build }) => build);
  const found = await runAll(hollows, 1, { ...rough, rays: RAYS.near }, true);
  const flats = flatBuilds(mesh).filter(([x]) => settings.hasTwoAngles || Math.abs(x) < 1e-4);
  const fine = { ...rough, mesh, rays: RAYS.fine };
  const best = chooseAmong(
    await runAll([[0, 0, 1], ...flats, ...hollows, ...found.map(({ build }) => build)], 6, fine),
    fine,
  );
  const worst = swept.reduce((most, trial) => (trial.score > most.score ? trial : most));
  return {
    kind: 'landscape',
    ...axes,
    terms: termsOf(
      keys.flatMap((key) => byKey.get(key) ?? []),
      rough,
    ),
    best: poseOfBuild(best.build),
    worst: poseOfBuild(worst.build),
  };
}

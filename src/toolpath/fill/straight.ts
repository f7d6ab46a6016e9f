// The patterns of straight lines.

import { direction } from '../../base/math';
import type { MovesBuilder } from '../moves';
import { thresholdOf, type DensityMap } from './density';
import { hatch } from './hatch';
import { laySparseLines, turnLevel } from './lines';
import type { FillJob, Pattern } from './pattern';

function layGradedLines(
  builder: MovesBuilder,
  job: FillJob,
  density: DensityMap,
  angle: number,
  spacing: number,
): void {
  const { cosine, sine } = direction(angle);
  for (const [fromX, y, toX] of hatch(turnLevel(job.centers, angle), { origin: 0, spacing }, -1)) {
    const threshold = thresholdOf(Math.round(y / spacing));
    if (threshold >= density.greatest) continue;
    const line = [fromX, toX].flatMap((x) => [cosine * x - sine * y, sine * x + cosine * y]);
    density.layWhereOver(builder, line, threshold, job.z, job.bead);
  }
}

function layFamilies(builder: MovesBuilder, job: FillJob, angles: readonly number[]): void {
  const { centers, density, z, bead } = job;
  const closest = angles.length * bead.width;
  angles.forEach((angle, family) => {
    // The joins of a second family would lie on those of the first.
    const joined = job.joined && family === 0;
    if (typeof density === 'number')
      laySparseLines(builder, centers, closest / density, { angle, joined, z, bead });
    else layGradedLines(builder, job, density, angle, closest);
  });
}

export const layLines: Pattern = (builder, job) => layFamilies(builder, job, [job.layerAngle]);

export const layGrid: Pattern = (builder, job) =>
  layFamilies(builder, job, [job.angle, job.angle + 90]);

export const layTriangles: Pattern = (builder, job) =>
  layFamilies(builder, job, [job.angle, job.angle + 60, job.angle + 120]);

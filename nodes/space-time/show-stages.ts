import { formatNumber } from '../../src/base/wording';
import { defineNode, port } from '../../src/graph/authoring';
import { gridValuesOf } from '../../src/optimize/shape';
import { Sequence } from '../../src/optimize/space-time/sequence';
import { threshold } from '../optimize-ports';
import { stageCount, timedDensity } from '../spline-ports';

const MOST_ADRIFT = 0.01;

export default defineNode({
  id: 'time.show',
  title: 'Show Stages',
  help: 'Colors a design by when it is printed, and lets the view play that. It checks that each stage is joined to the plate.',
  keywords: ['playback', 'sequence', 'space-time'],
  inputs: {
    density: timedDensity,
    count: stageCount,
    show: port.choice({
      options: ['stage', 'time', 'height'],
      default: 'stage',
      help: 'What the colors stand for. Height is ten flat bands, to compare with.',
    }),
    threshold: { ...threshold, advanced: true },
  },
  outputs: {
    field: port.field({ help: 'The solid in colors.' }),
    adrift: port.number({ unit: '%', help: 'Of the solid, what would begin in mid-air.' }),
    solids: port.field({
      list: true,
      advanced: true,
      help: 'What each stage lays, for Mesh Field or Section Field.',
    }),
  },
  run({ density, count, show, threshold: level }, { warn }) {
    const sequence = new Sequence(gridValuesOf(density, 'Density'), count, level);
    const adrift = sequence.adrift();
    if (adrift > MOST_ADRIFT)
      warn(
        `${formatNumber(100 * adrift, 1)}% of the part would begin in mid-air. Raise the Importance of Self-Weight.`,
      );
    return { field: sequence.picture(show), adrift: 100 * adrift, solids: sequence.solids() };
  },
});

import { layersAt, regionsAt, withRegionBelow } from '../../src/geometry/layers/layers';
import { isEmptyRegion } from '../../src/geometry/plane/region';
import { defineNode, defineTask, port } from '../../src/graph/authoring';
import { planBridges } from '../../src/toolpath/bridges';
import { NO_MOVES, pathsAt } from '../../src/toolpath/moves';
import { lineWidth } from '../common-ports';

const bridgesTask = defineTask('bridges.layer', planBridges);

export default defineNode({
  id: 'toolpath.bridges',
  title: 'Bridges',
  help: 'Lays the solid fill that has air under it across its shortest span that is held at both ends.',
  keywords: ['ceiling', 'span', 'overhang'],
  light: true,
  inputs: {
    solid: port.layers({ help: 'From Skins.' }),
    outline: port.layers({ help: "The part's sections, which show what each layer stands on." }),
    lineWidth,
    anchor: port.number({
      unit: 'mm',
      default: 2,
      min: 0,
      max: 100,
      slider: [0, 5],
      advanced: true,
      help: 'How far a bridge reaches onto what holds it.',
    }),
  },
  outputs: {
    paths: port.paths({ help: 'The bridges.' }),
    rest: port.layers({ help: 'The solid area that is left, for Fill.' }),
  },
  async run({ solid, outline, ...settings }, { map }) {
    const { layers } = outline;
    const solids = regionsAt(layers, solid);
    const jobs = withRegionBelow(outline).flatMap(({ layer: { region, z }, below }, level) =>
      below && !isEmptyRegion(solids[level])
        ? { level, solid: solids[level], outline: region, below, z }
        : [],
    );
    const planned = await map(bridgesTask, jobs, settings);

    const moves = layers.map(() => NO_MOVES);
    planned.forEach((bridges, index) => {
      if (!bridges) return;
      moves[jobs[index].level] = bridges.moves;
      solids[jobs[index].level] = bridges.rest;
    });
    return { paths: pathsAt(layers, moves), rest: layersAt(layers, solids) };
  },
});

import { defineNode, port } from '../../src/graph/authoring';
import { chainSpirals } from '../../src/toolpath/continuous/chain';
import { checkPathSize } from '../../src/toolpath/continuous/plan';
import { MovesBuilder, pathsAt } from '../../src/toolpath/moves';
import { Role } from '../../src/toolpath/roles';
import { layerHeight, lineWidth } from '../common-ports';

const end = { unit: 'mm', optional: true, advanced: true } as const;

export default defineNode({
  id: 'continuous.fermat',
  title: 'Fermat Fill',
  help: 'Fills each subregion with a Fermat spiral that leads into the next. A plain region is filled from Entry to Exit.',
  keywords: ['spiral', 'continuous', 'chain'],
  inputs: {
    partition: port.partition({ help: 'With a route; or a region.' }),
    lineWidth,
    entry: port.vector({
      ...end,
      help: 'The path begins on the outline of its first subregion, nearest to this.',
    }),
    exit: port.vector({ ...end, help: 'It ends on that of its last, nearest to this.' }),
    layerHeight: { ...layerHeight, advanced: true },
  },
  outputs: { paths: port.paths({ help: 'One layer on the bed, before it is relaxed.' }) },
  run({ partition, lineWidth: width, layerHeight: z, ...places }) {
    checkPathSize(partition.region, width);
    const [entry, exit] = [places.entry, places.exit].map(
      (place) => place && ([place.xyz[0], place.xyz[1]] as const),
    );
    const builder = new MovesBuilder();
    for (const line of chainSpirals(
      partition,
      { lineWidth: width, spacing: width },
      { entry, exit },
    ))
      builder.addStroke(line, z, { role: Role.solidFill, width });
    return { paths: pathsAt([{ z, height: z }], [builder.finish()]) };
  },
});

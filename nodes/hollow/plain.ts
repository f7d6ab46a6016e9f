import { range } from '../../src/base/arrays';
import { formatCount } from '../../src/base/wording';
import { pointCount } from '../../src/geometry/curves';
import { createField, meshDistanceField } from '../../src/geometry/field/field';
import { flipMesh, joinMeshes, meshBox, meshVolume, vertexAt } from '../../src/geometry/mesh/mesh';
import { defineNode, port } from '../../src/graph/authoring';
import { drainPockets, pocketsOf } from '../../src/interior/hollow/drain';
import { implicitInputs } from '../common-ports';
import { meshImplicit } from '../common-tasks';
import { saved, solid, TOO_THIN, volumeOf, wall } from '../hollow-ports';

export default defineNode({
  id: 'hollow.plain',
  title: 'Hollow',
  help: 'Leaves an even wall, with drain holes, as for resin. Its flat ceilings need support on a filament printer.',
  keywords: ['shell', 'drain', 'resin', 'sla', 'uniform'],
  inputs: {
    mesh: solid,
    wall: { ...wall, default: 2 },
    drain: port.number({
      unit: 'mm',
      default: 0,
      min: 0,
      slider: [0, 8],
      help: 'The diameter of the holes. Every pocket gets one, unless this is 0.',
    }),
    places: port.points({
      optional: true,
      advanced: true,
      help: 'Holes go near these. A pocket that none reaches gets one at its bottom.',
    }),
    step: { ...implicitInputs.step, default: 0.5, advanced: true },
  },
  outputs: { mesh: port.mesh({ help: 'The hollow part.' }), saved },
  async run({ mesh, wall: thickness, drain, places, step }, { map, warn }) {
    const volume = volumeOf(mesh);
    const field = createField({
      is: 'combination',
      operation: 'add',
      first: meshDistanceField(mesh),
      second: thickness,
    });
    const inside = await meshImplicit(field, meshBox(mesh), step, map);
    if (inside.triangles.length === 0) warn(TOO_THIN);

    const hollow = joinMeshes([mesh, flipMesh(inside)]);
    if (drain === 0) return { mesh: hollow, saved: 1 - meshVolume(hollow) / volume };

    const given = places
      ? range(pointCount(places)).map((point) => vertexAt(places.positions, point))
      : [];
    const drained = await drainPockets(mesh, hollow, given, drain);
    const shut = pocketsOf(drained.mesh).length;
    if (given.length > 0 && drained.added > 0)
      warn(
        `Places left ${formatCount(drained.added, 'pocket')} shut, so each has a hole at its bottom.`,
      );
    if (shut > 0)
      warn(`No hole reaches ${formatCount(shut, 'pocket')}. Add a place for each, or widen Drain.`);
    return { mesh: drained.mesh, saved: 1 - meshVolume(drained.mesh) / volume };
  },
});

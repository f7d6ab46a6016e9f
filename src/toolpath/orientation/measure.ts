import type { Triple } from '../../geometry/box';
import { MeshCaster } from '../../geometry/columns/mesh-caster';
import { linesFrom } from '../../geometry/curves';
import { meshVolume, type Mesh } from '../../geometry/mesh/mesh';
import { costOf, type Rates } from './cost';

/** The first has many divisors, so that rays seldom straddle the edges of a tidy model. */
const RAYS = { counted: 480, drawn: 60 };

export function measureSupports(mesh: Mesh, build: Triple, overhang: number, rates: Rates) {
  const caster = new MeshCaster(mesh);
  const ends: number[] = [];
  caster.cast({
    build,
    overhang,
    rays: RAYS.drawn,
    visit: (bottom, top) => ends.push(...bottom, ...top),
  });
  const stance = caster.cast({ build, overhang, rays: RAYS.counted });
  return {
    ...costOf(stance, meshVolume(mesh), rates),
    onPart: rates.fill * stance.onPart,
    contact: stance.contact,
    columns: linesFrom(Float64Array.from(ends)),
  };
}

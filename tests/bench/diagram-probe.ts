// Run in a process of its own, so that one measurement's garbage is not another's.
// Usage: node --expose-gc diagram-probe.js ours|d3 COUNT

import { Delaunay } from 'd3-delaunay';
import { createRandom } from '../../src/base/random';
import { powerDiagram } from '../../src/geometry/power/diagram';

const [library, countText] = process.argv.slice(2);
const count = Number(countText);
const side = Math.sqrt(count);
const random = createRandom(1);
const sites = Float64Array.from({ length: 2 * count }, () => side * random());
const weights = Float64Array.from({ length: count }, () => 0.5 * random());

function build(upTo: number): number {
  const points = sites.subarray(0, 2 * upTo);
  if (library === 'ours') {
    return powerDiagram(points, weights.subarray(0, upTo), { min: [0, 0, 0], max: [side, side, 0] })
      .corners.length;
  }
  let corners = 0;
  for (const polygon of new Delaunay(points).voronoi([0, 0, side, side]).cellPolygons())
    corners += polygon.length;
  return corners;
}

// Warm-ups are small and collected one by one: memory that they leave free would be reused unseen.
for (let round = 0; round < 20; round++) {
  build(1000);
  globalThis.gc?.();
}
const before = process.memoryUsage().rss;
const start = performance.now();
build(count);
const milliseconds = performance.now() - start;
console.log(
  JSON.stringify({
    milliseconds,
    megabytes: (1024 * process.resourceUsage().maxRSS - before) / 1e6,
  }),
);

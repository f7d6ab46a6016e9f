import * as three from 'three';
import { sum } from '../base/arrays';
import { SCALE_COLORS } from '../base/picture';
import { vertexAt } from '../geometry/mesh/mesh';
import { movesBox, partBox, type MoveLayer } from '../toolpath/moves';
import type { PrinterSettings } from '../toolpath/printer/printer';
import { beadScale, surveySpeeds } from './bead-scale';
import { FRAGMENT_SHADER, VERTEX_SHADER } from './bead-shaders';
import { geometryOf } from './geometry';
import { MODEL_COLOR, ROLE_COLORS } from './palette';
import { COLOR_MODES, shownRange, type ViewSettings } from './settings';

/** While the camera moves, about this many beads are drawn at most. */
const MOST_MOVING_BEADS = 60_000;
const NOZZLE_HEIGHT = 4;

const moveCount = (layers: readonly MoveLayer[]) =>
  sum(layers, (layer) => layer.moves.roles.length);

function beadGeometry(layers: readonly MoveLayer[]): three.InstancedBufferGeometry {
  const count = moveCount(layers);
  // One point goes in front, so that move n runs from point n to point n + 1 of one buffer.
  const points = new Float32Array(3 * count + 3);
  const roles = new Uint8Array(count);
  const widths = new Float32Array(count);
  const heights = new Float32Array(count);
  let start = 0;
  for (const { moves, height } of layers) {
    points.set(moves.points, 3 * start + 3);
    roles.set(moves.roles, start);
    widths.set(moves.widths, start);
    heights.fill(height, start, (start += moves.roles.length));
  }
  points.copyWithin(0, 3, 6);

  const geometry = new three.InstancedBufferGeometry();
  geometry.setIndex([0, 1, 2, 0, 2, 3]);
  geometry.setAttribute(
    'position',
    geometryOf([0, -1, 0, 1, -1, 0, 1, 1, 0, 0, 1, 0]).getAttribute('position'),
  );
  geometry.setAttribute('from', new three.InstancedBufferAttribute(points, 3));
  geometry.setAttribute('to', new three.InstancedBufferAttribute(points.subarray(3), 3));
  geometry.setAttribute('role', new three.InstancedBufferAttribute(roles, 1));
  geometry.setAttribute('width', new three.InstancedBufferAttribute(widths, 1));
  geometry.setAttribute('height', new three.InstancedBufferAttribute(heights, 1));
  return geometry;
}

/** Every few layers from the top down, each as thick as those that it stands for. */
function thinOut(layers: readonly MoveLayer[], printer: PrinterSettings): MoveLayer[] {
  const stride = Math.ceil(moveCount(layers) / MOST_MOVING_BEADS);
  const kept = layers.filter((_, level) => (layers.length - 1 - level) % stride === 0);
  return kept.map((layer) => ({
    ...layer,
    height: layer.height * stride,
    speeds: surveySpeeds([layer], printer).speeds,
  }));
}

/** Speeds are worked out only once they are shown, and again for another printer. */
function setSpeeds(geometry: three.BufferGeometry, speeds: Float32Array): void {
  if (geometry.getAttribute('speed')?.array !== speeds)
    geometry.setAttribute('speed', new three.InstancedBufferAttribute(speeds, 1));
}

function beadMesh(geometry: three.InstancedBufferGeometry) {
  const colorsOf = (names: readonly string[]) => ({
    value: names.map((name) => new three.Color(name)),
  });
  const uniforms = {
    roleColors: colorsOf(Object.values(ROLE_COLORS)),
    scaleColors: colorsOf(SCALE_COLORS),
    coloring: { value: [0, 0, 0] },
    top: { value: 0 },
    firstMove: { value: 0 },
    showsTravel: { value: false },
  };
  const shaders = { vertexShader: VERTEX_SHADER, fragmentShader: FRAGMENT_SHADER };
  const mesh = new three.Mesh(
    geometry,
    new three.ShaderMaterial({ ...shaders, uniforms, side: three.DoubleSide, clipping: true }),
  );
  mesh.frustumCulled = false;
  return { mesh, uniforms };
}

function nozzleMarker(): three.Mesh {
  const cone = new three.ConeGeometry(1.2, NOZZLE_HEIGHT, 20)
    .rotateX(-Math.PI / 2)
    .translate(0, 0, NOZZLE_HEIGHT / 2);
  return new three.Mesh(cone, new three.MeshLambertMaterial({ color: MODEL_COLOR }));
}

/** The beads of some layers, with a nozzle that marks how far the top one has been played. */
export function drawBeads(layers: readonly MoveLayer[]) {
  const [whole, coarse] = [beadMesh(beadGeometry(layers)), beadMesh(beadGeometry([]))];
  const nozzle = nozzleMarker();
  let thinnedRange = '';
  let thinned: MoveLayer[] = [];

  const update = (settings: ViewSettings, isCameraMoving: boolean) => {
    const [start, end] = shownRange(layers, settings);
    const shown = layers.slice(start, end);
    const top = shown.at(-1);
    const played = Math.ceil(settings.played * (top?.moves.roles.length ?? 0));
    whole.uniforms.firstMove.value = moveCount(layers.slice(0, start));
    whole.mesh.geometry.instanceCount = top ? moveCount(layers.slice(0, end - 1)) + played : 0;
    nozzle.visible = played > 0 && settings.played < 1;
    if (top && nozzle.visible) nozzle.position.set(...vertexAt(top.moves.points, played - 1));

    coarse.mesh.visible = isCameraMoving && moveCount(shown) > 2 * MOST_MOVING_BEADS;
    whole.mesh.visible = !coarse.mesh.visible;
    if (coarse.mesh.visible && thinnedRange !== `${start} ${end}`) {
      thinnedRange = `${start} ${end}`;
      coarse.mesh.geometry.dispose();
      thinned = thinOut(shown, settings.printer);
      coarse.mesh.geometry = beadGeometry(thinned);
    }
    if (settings.colorBy === 'speed') {
      setSpeeds(whole.mesh.geometry, surveySpeeds(layers, settings.printer).speeds);
      setSpeeds(coarse.mesh.geometry, surveySpeeds(thinned, settings.printer).speeds);
    }

    for (const { uniforms } of [whole, coarse]) {
      uniforms.coloring.value = [
        COLOR_MODES.indexOf(settings.colorBy),
        ...beadScale(layers, settings),
      ];
      uniforms.top.value = top?.z ?? 0;
      uniforms.showsTravel.value = settings.showsTravel;
    }
  };
  return {
    object: new three.Group().add(whole.mesh, coarse.mesh, nozzle),
    // G-code that was read has its purge line too, far from the part.
    box: layers[0]?.speeds ? partBox(layers) : movesBox(layers),
    update,
  };
}

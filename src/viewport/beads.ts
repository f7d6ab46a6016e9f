import * as three from 'three';
import { concatenate } from '../base/arrays';
import { joinMoves, type MoveLayer } from '../toolpath/moves';
import { Role, ROLE_TRAITS } from '../toolpath/roles';
import { ROLE_COLORS } from './palette';

// A bead is two triangles that face the camera and are shaded as if round. A real tube would take
// several times as many, and a print has up to millions of beads.

const VERTEX_SHADER = /* glsl */ `
  attribute vec3 from;
  attribute vec3 to;
  attribute float role;
  attribute float width;
  attribute float height;
  uniform vec3 colors[${ROLE_TRAITS.length}];
  uniform float topZ;
  varying vec3 color;
  varying vec3 across;
  varying vec3 facing;
  varying float side;

  void main() {
    if (role <= ${Role.crossing}.0 || from == to) {
      gl_Position = vec4(2.0, 2.0, 2.0, 1.0);
      return;
    }
    vec3 along = normalize(to - from);
    vec3 center = mix(from, to, position.x) - vec3(0.0, 0.0, height / 2.0);
    vec3 eye = normalize(cameraPosition - center);
    across = normalize(cross(eye, along) + vec3(0.0, 0.0, 1e-6));
    facing = cross(along, across);
    side = position.y;

    // Half of the bead's oval section, as it is seen from here.
    float radius = 0.5 * length(vec2(width * length(across.xy), height * across.z));
    vec3 corner = center + 1.08 * radius * side * across + (position.x - 0.5) * 0.45 * width * along;
    gl_Position = projectionMatrix * viewMatrix * vec4(corner, 1.0);

    // Fill that lies deep under the top layer is darker, which shows the depth of the cells.
    float depth = role == ${Role.infill}.0 ? clamp((topZ - to.z) / 3.0, 0.0, 1.0) : 0.0;
    color = colors[int(role)] * (to.z >= topZ - 1e-3 ? 1.15 : 0.9 - 0.68 * sqrt(depth));
  }
`;

const FRAGMENT_SHADER = /* glsl */ `
  varying vec3 color;
  varying vec3 across;
  varying vec3 facing;
  varying float side;

  void main() {
    // Beads thinner than a few pixels are shaded flat, or they would shimmer.
    float bend = clamp(side, -1.0, 1.0) * clamp(1.15 - fwidth(side), 0.0, 0.9);
    vec3 normal = mat3(viewMatrix) * (bend * across + sqrt(1.0 - bend * bend) * facing);
    float light = 0.3 + 0.75 * max(dot(normal, normalize(vec3(-0.45, 0.55, 0.7))), 0.0);
    gl_FragColor = vec4(color * light * light, 1.0);
    #include <colorspace_fragment>
  }
`;

function beadGeometry(layers: readonly MoveLayer[]): three.InstancedBufferGeometry {
  const moves = joinMoves(layers.map((layer) => layer.moves));
  const heights = layers.map(({ moves: { roles }, height }) =>
    new Float32Array(roles.length).fill(height),
  );
  // One point goes in front, so that move n runs from point n to point n + 1 of one buffer.
  const points = concatenate(Float32Array, [[0, 0, 0], moves.points]);

  const geometry = new three.InstancedBufferGeometry();
  const corners = [0, -1, 0, 1, -1, 0, 1, 1, 0, 0, 1, 0];
  geometry.setIndex([0, 1, 2, 0, 2, 3]);
  geometry.setAttribute('position', new three.Float32BufferAttribute(corners, 3));
  geometry.setAttribute('from', new three.InstancedBufferAttribute(points, 3));
  geometry.setAttribute('to', new three.InstancedBufferAttribute(points.subarray(3), 3));
  geometry.setAttribute('role', new three.InstancedBufferAttribute(moves.roles, 1));
  geometry.setAttribute('width', new three.InstancedBufferAttribute(moves.widths, 1));
  geometry.setAttribute(
    'height',
    new three.InstancedBufferAttribute(concatenate(Float32Array, heights), 1),
  );
  return geometry;
}

/** The beads of some layers, colored by role. */
export function beadMesh(layers: readonly MoveLayer[]) {
  const colors = Object.values(ROLE_COLORS).map((color) => new three.Color(color));
  const material = new three.ShaderMaterial({
    vertexShader: VERTEX_SHADER,
    fragmentShader: FRAGMENT_SHADER,
    uniforms: { colors: { value: colors }, topZ: { value: 0 } },
    side: three.DoubleSide,
  });
  const mesh = new three.Mesh(beadGeometry(layers), material);
  mesh.frustumCulled = false;
  return mesh;
}

// A bead is two triangles that face the camera and are shaded as if round. A real tube would take
// several times as many, and a print has up to millions of beads.

import { SCALE_COLORS } from '../base/picture';
import { Role, ROLE_TRAITS } from '../toolpath/roles';

export const VERTEX_SHADER = /* glsl */ `
  attribute vec3 from;
  attribute vec3 to;
  attribute float role;
  attribute float width;
  attribute float height;
  attribute float speed;
  uniform vec3 roleColors[${ROLE_TRAITS.length}];
  uniform vec3 scaleColors[${SCALE_COLORS.length}];
  /** 0, 1 or 2 for role, speed or width; then the values at the two ends of the scale. */
  uniform vec3 coloring;
  /** The top of the highest layer that is shown. */
  uniform float top;
  uniform int firstMove;
  uniform bool showsTravel;
  varying vec3 color;
  varying vec3 across;
  varying vec3 facing;
  varying float side;
  #include <clipping_planes_pars_vertex>

  vec3 baseColor() {
    if (coloring.x == 0.0 || width == 0.0) return roleColors[int(role)];
    float share = ((coloring.x == 1.0 ? speed : width) - coloring.y) / max(coloring.z - coloring.y, 1e-6);
    float place = (coloring.z > coloring.y ? clamp(share, 0.0, 1.0) : 0.5) * ${SCALE_COLORS.length - 1}.0;
    int low = min(int(place), ${SCALE_COLORS.length - 2});
    return mix(scaleColors[low], scaleColors[low + 1], place - float(low));
  }

  void main() {
    bool isTravel = role <= ${Role.crossing}.0;
    bool isOnTop = to.z >= top - 1e-3;
    if (from == to || gl_InstanceID < firstMove || (isTravel && !(showsTravel && isOnTop))) {
      gl_Position = vec4(2.0, 2.0, 2.0, 1.0);
      return;
    }
    vec2 section = isTravel ? vec2(0.12) : vec2(width, height);
    vec3 along = normalize(to - from);
    vec3 center = mix(from, to, position.x) + vec3(0.0, 0.0, isTravel ? 0.15 : -height / 2.0);
    vec3 eye = normalize(cameraPosition - center);
    across = normalize(cross(eye, along) + vec3(0.0, 0.0, 1e-6));
    facing = cross(along, across);
    side = position.y;

    // Half of the bead's oval section, as it is seen from here.
    float radius = 0.5 * length(section * vec2(length(across.xy), across.z));
    vec3 corner = center + 1.08 * radius * side * across + (position.x - 0.5) * 0.45 * section.x * along;
    vec4 mvPosition = viewMatrix * vec4(corner, 1.0);
    gl_Position = projectionMatrix * mvPosition;
    #include <clipping_planes_vertex>

    // Fill that lies deep under the top layer is darker, which shows the depth of the cells.
    float depth = role == ${Role.infill}.0 ? clamp((top - to.z) / 3.0, 0.0, 1.0) : 0.0;
    color = baseColor() * (isOnTop ? 1.15 : 0.9 - 0.68 * sqrt(depth));
  }
`;

export const FRAGMENT_SHADER = /* glsl */ `
  varying vec3 color;
  varying vec3 across;
  varying vec3 facing;
  varying float side;
  #include <clipping_planes_pars_fragment>

  void main() {
    vec4 diffuseColor = vec4(1.0);
    #include <clipping_planes_fragment>
    // Beads thinner than a few pixels are shaded flat, or they would shimmer.
    float bend = clamp(side, -1.0, 1.0) * clamp(1.15 - fwidth(side), 0.0, 0.9);
    vec3 normal = mat3(viewMatrix) * (bend * across + sqrt(1.0 - bend * bend) * facing);
    float light = 0.3 + 0.75 * max(dot(normal, normalize(vec3(-0.45, 0.55, 0.7))), 0.0);
    gl_FragColor = vec4(color * light * light, 1.0);
    #include <colorspace_fragment>
  }
`;

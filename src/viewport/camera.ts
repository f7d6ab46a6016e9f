import * as three from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import { boxCenter, boxDiagonal, isEmptyBox, type Box, type Triple } from '../geometry/box';

const FIELD_OF_VIEW = 30;

/** Directions from the part to the camera. The top leans a hair, so that Y stays up the screen. */
export const STANDARD_VIEWS = {
  Corner: [0.45, -1, 0.95],
  Top: [0, -1e-4, 1],
  Front: [0, -1, 0],
  Right: [1, 0, 0],
} satisfies Record<string, Triple>;

/** The camera, and how it keeps the part in sight. */
export class Rig {
  readonly camera = new three.PerspectiveCamera(FIELD_OF_VIEW);
  readonly orbit: OrbitControls;
  private framed?: Box;
  private hasPlate = false;

  constructor(canvas: HTMLCanvasElement) {
    this.camera.up.set(0, 0, 1);
    this.camera.position.set(...(STANDARD_VIEWS.Corner as Triple));
    this.orbit = new OrbitControls(this.camera, canvas);
    this.orbit.zoomToCursor = true;
  }

  fit(box: Box, from?: Triple): void {
    if (isEmptyBox(box)) return;
    const { camera, orbit } = this;
    const halfAngle = Math.atan(
      Math.tan((FIELD_OF_VIEW * Math.PI) / 360) * Math.min(1, camera.aspect),
    );
    const distance = (0.55 * (boxDiagonal(box) || 1)) / Math.sin(halfAngle);
    const direction = from ? new three.Vector3(...from) : camera.position.clone().sub(orbit.target);
    orbit.target.set(...boxCenter((this.framed = box)));
    camera.position.copy(orbit.target).addScaledVector(direction.normalize(), distance);
    orbit.update();
  }

  /** Small changes leave the camera where the user put it. A different part does not. */
  keepInSight(box: Box, isPlate: boolean): void {
    if (!this.framed) return this.meet(box, isPlate);
    const growth = boxDiagonal(box) / boxDiagonal(this.framed);
    const shift = new three.Vector3(...boxCenter(box)).distanceTo(
      new three.Vector3(...boxCenter(this.framed)),
    );
    // How far the ball around the part reaches, in radii of the ball that was fitted.
    const reach = growth + (2 * shift) / boxDiagonal(this.framed);
    if (reach > 1.15 || growth < 0.6) this.meet(box, isPlate);
  }

  /** A plate is first seen from above, and a solid that follows it from the corner again. */
  private meet(box: Box, isPlate: boolean): void {
    if (isEmptyBox(box)) return;
    const usual = STANDARD_VIEWS[isPlate ? 'Top' : 'Corner'] as Triple;
    this.fit(box, isPlate === this.hasPlate ? undefined : usual);
    this.hasPlate = isPlate;
  }

  /** Keeps the depth range close around what is looked at. */
  prepare(): void {
    const distance = this.orbit.getDistance();
    this.camera.near = distance / 50;
    this.camera.far = distance * 50 + 1000;
    this.camera.updateProjectionMatrix();
  }
}

import * as three from 'three';
import type { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import { TransformControls } from 'three/addons/controls/TransformControls.js';
import { byAxis, type Triple } from '../geometry/box';

/** Handles for a move and a turn. Angles are degrees about X, then Y, then Z. */
export interface GizmoTarget {
  /** Where the handles are while `move` is nothing. */
  readonly pivot: Triple;
  readonly move: Triple;
  readonly rotate: Triple;
  onChange(key: 'move' | 'rotate', value: Triple): void;
}

export type GizmoMode = 'translate' | 'rotate';

const tidy = (value: number) => Math.round(10 * value) / 10 + 0;

export class Gizmo {
  readonly scene = new three.Scene();
  private readonly anchor = new three.Object3D();
  private readonly controls: TransformControls;
  private target?: GizmoTarget;

  constructor(
    camera: three.Camera,
    canvas: HTMLCanvasElement,
    orbit: OrbitControls,
    redraw: () => void,
  ) {
    this.anchor.rotation.order = 'ZYX';
    this.controls = new TransformControls(camera, canvas);
    this.scene.add(this.anchor, this.controls.getHelper());
    this.controls.addEventListener('change', redraw);
    this.controls.addEventListener('dragging-changed', ({ value }) => (orbit.enabled = !value));
    this.controls.addEventListener('objectChange', () => this.report());
  }

  get isDragging(): boolean {
    return this.controls.dragging;
  }

  follow(target: GizmoTarget | undefined, mode: GizmoMode): void {
    this.target = target;
    this.controls.enabled = target !== undefined;
    if (!target) return void this.controls.detach();
    this.controls.attach(this.anchor).setMode(mode);
    if (this.isDragging) return;
    this.anchor.position.set(...byAxis((axis) => target.pivot[axis] + target.move[axis]));
    this.anchor.rotation.set(...byAxis((axis) => three.MathUtils.degToRad(target.rotate[axis])));
  }

  dispose(): void {
    this.controls.dispose();
  }

  private report(): void {
    const { target, anchor } = this;
    const angles = [anchor.rotation.x, anchor.rotation.y, anchor.rotation.z];
    if (this.controls.mode === 'rotate')
      target?.onChange(
        'rotate',
        byAxis((axis) => tidy(three.MathUtils.radToDeg(angles[axis]))),
      );
    else
      target?.onChange(
        'move',
        byAxis((axis) => tidy(anchor.position.getComponent(axis) - target.pivot[axis])),
      );
  }
}

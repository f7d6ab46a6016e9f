import * as three from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import {
  boxCenter,
  boxDiagonal,
  EMPTY_BOX,
  isEmptyBox,
  uniteBoxes,
  type Box,
  type Triple,
} from '../geometry/box';
import type { Mesh } from '../geometry/mesh';
import { drawBed } from './bed';
import { dispose, draw, drawGhost, type Drawable, type Drawing } from './drawings';

const FIELD_OF_VIEW = 30;
const FIRST_DIRECTION = new three.Vector3(0.45, -1, 0.95).normalize();

/** Keeps one drawing for each of the values that it was last given. */
class DrawingSet<Value> {
  private drawings = new Map<Value, Drawing>();

  constructor(
    private readonly scene: three.Scene,
    private readonly create: (value: Value) => Drawing,
  ) {}

  get all(): Drawing[] {
    return [...this.drawings.values()];
  }

  update(values: readonly Value[]): void {
    const before = this.drawings;
    this.drawings = new Map(
      [...new Set(values)].map((value) => [value, before.get(value) ?? this.create(value)]),
    );
    for (const [value, { object }] of before) if (!this.drawings.has(value)) dispose(object);
    for (const { object } of this.drawings.values()) this.scene.add(object);
  }
}

/** The three.js side of the viewport. It draws only when something has changed. */
export class Stage {
  private readonly renderer: three.WebGLRenderer;
  private readonly scene = new three.Scene();
  private readonly camera = new three.PerspectiveCamera(FIELD_OF_VIEW);
  private readonly controls: OrbitControls;
  private readonly resizes = new ResizeObserver(() => this.resize());
  private readonly subjects = new DrawingSet<Drawable>(this.scene, (value) =>
    draw(value, this.room),
  );
  private readonly ghosts = new DrawingSet<Mesh>(this.scene, drawGhost);
  private room = EMPTY_BOX;
  private bed?: three.Object3D;
  private framed?: Box;
  private frame = 0;

  /** Throws if the browser has no WebGL. */
  constructor(private readonly canvas: HTMLCanvasElement) {
    this.renderer = new three.WebGLRenderer({ canvas, antialias: true, alpha: true });
    this.renderer.localClippingEnabled = true;
    this.camera.up.set(0, 0, 1);
    this.camera.position.copy(FIRST_DIRECTION);

    const lamp = new three.DirectionalLight('white', 1.9);
    lamp.position.set(-0.5, 0.7, 0);
    lamp.target.position.set(0, 0, -1);
    const sky = new three.HemisphereLight('#ffffff', '#3c4454', 0.9);
    sky.position.set(0, 0, 1);
    this.scene.add(this.camera.add(lamp, lamp.target), sky);

    this.controls = new OrbitControls(this.camera, canvas);
    this.controls.zoomToCursor = true;
    this.controls.addEventListener('change', () => this.redraw());
    this.resizes.observe(canvas);
    this.resize();
  }

  destroy(): void {
    cancelAnimationFrame(this.frame);
    this.resizes.disconnect();
    this.controls.dispose();
    this.renderer.dispose();
  }

  setBed(size: Triple): void {
    if (this.bed) dispose(this.bed);
    this.scene.add((this.bed = drawBed(size)));
    if (!this.framed) this.lookAt({ min: [0, 0, 0], max: [size[0], size[1], 0] });
    this.redraw();
  }

  /** Shows values up to a height, with ghosts of `model` above it. */
  show(values: readonly Drawable[], model: readonly Mesh[], upTo: number, room: Box): void {
    this.room = room;
    this.subjects.update(values);
    this.ghosts.update(model);
    for (const drawing of [...this.subjects.all, ...this.ghosts.all]) drawing.showUpTo?.(upTo);
    if (this.hasLeftView()) this.fit();
    this.redraw();
  }

  fit(): void {
    const box = this.subjectBox();
    if (!isEmptyBox(box)) this.lookAt((this.framed = box));
  }

  private subjectBox(): Box {
    return uniteBoxes([...this.subjects.all, ...this.ghosts.all].map((drawing) => drawing.box));
  }

  /** Small changes leave the camera where the user put it. A different part does not. */
  private hasLeftView(): boolean {
    if (!this.framed) return true;
    const box = this.subjectBox();
    const growth = boxDiagonal(box) / boxDiagonal(this.framed);
    const shift = new three.Vector3(...boxCenter(box)).distanceTo(
      new three.Vector3(...boxCenter(this.framed)),
    );
    return growth > 1.15 || growth < 0.6 || shift > boxDiagonal(this.framed) / 6;
  }

  private lookAt(box: Box): void {
    const { camera, controls } = this;
    const halfAngle = Math.atan(
      Math.tan((FIELD_OF_VIEW * Math.PI) / 360) * Math.min(1, camera.aspect),
    );
    const distance = (0.55 * (boxDiagonal(box) || 1)) / Math.sin(halfAngle);
    const direction = camera.position.clone().sub(controls.target).normalize();
    controls.target.set(...boxCenter(box));
    camera.position.copy(controls.target).addScaledVector(direction, distance);
    controls.update();
  }

  private resize(): void {
    const { clientWidth: width, clientHeight: height } = this.canvas;
    if (width === 0 || height === 0) return;
    this.renderer.setPixelRatio(Math.min(devicePixelRatio, 2));
    this.renderer.setSize(width, height, false);
    this.camera.aspect = width / height;
    this.redraw();
  }

  private redraw(): void {
    this.frame ||= requestAnimationFrame(() => {
      this.frame = 0;
      const distance = this.controls.getDistance();
      this.camera.near = distance / 50;
      this.camera.far = distance * 50 + 1000;
      this.camera.updateProjectionMatrix();
      this.renderer.render(this.scene, this.camera);
    });
  }
}

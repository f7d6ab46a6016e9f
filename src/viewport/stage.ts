import * as three from 'three';
import { EMPTY_BOX, uniteBoxes, type Box, type Triple } from '../geometry/box';
import type { Mesh } from '../geometry/mesh/mesh';
import { drawBed } from './bed';
import { Rig } from './camera';
import { dispose, draw, drawGhost, type Drawable, type Drawing } from './drawings';
import { Gizmo } from './gizmo';
import { SELECTED_COLOR } from './palette';
import { CUT_SIDES, type ViewSettings } from './settings';

/** How long after the camera's last move the full drawing comes back. */
const SETTLE_MILLISECONDS = 180;
/** In mm. The cut is made this far outside the cap, which would else be cut away with it. */
const CAP_CLEARANCE = 0.005;

/** Keeps one drawing for each of the values that it was last given. */
class DrawingSet<Value> {
  drawings = new Map<Value, Drawing>();

  constructor(
    private readonly scene: three.Scene,
    private readonly create: (value: Value) => Drawing,
  ) {}

  update(values: readonly Value[]): void {
    const before = this.drawings;
    this.drawings = new Map(
      [...new Set(values)].map((value) => [value, before.get(value) ?? this.create(value)]),
    );
    for (const [value, { object }] of before) if (!this.drawings.has(value)) dispose(object);
    for (const { object } of this.drawings.values()) this.scene.add(object);
  }
}

export interface Scenery {
  readonly values: readonly Drawable[];
  /** Those of the values that are highlighted. */
  readonly selected: readonly Drawable[];
  readonly ghosts: readonly Mesh[];
  /** Where a field is drawn that has no geometry of its own. */
  readonly room: Box;
}

const ownColors = new WeakMap<object, three.Color>();

function tint({ tinted = [] }: Drawing, isSelected: boolean): void {
  for (const material of tinted) {
    const color = ownColors.get(material) ?? material.color.clone();
    ownColors.set(material, color);
    material.color.set(isSelected ? SELECTED_COLOR : color);
  }
}

/** The three.js side of the viewport. It draws only when something has changed. */
export class Stage {
  readonly gizmo: Gizmo;
  private readonly renderer: three.WebGLRenderer;
  private readonly rig: Rig;
  private readonly scene = new three.Scene();
  /** What the section plane does not cut. */
  private readonly backdrop = new three.Scene();
  private readonly resizes = new ResizeObserver(() => this.resize());
  private readonly subjects = new DrawingSet<Drawable>(this.scene, (value) =>
    draw(value, this.room),
  );
  private readonly ghosts = new DrawingSet<Mesh>(this.scene, drawGhost);
  private room = EMPTY_BOX;
  private settings?: ViewSettings;
  private frame = 0;
  private settling?: ReturnType<typeof setTimeout>;

  /** Throws if the browser has no WebGL. */
  constructor(private readonly canvas: HTMLCanvasElement) {
    this.renderer = new three.WebGLRenderer({ canvas, antialias: true, alpha: true });
    this.renderer.localClippingEnabled = true;
    this.renderer.autoClear = false;
    this.renderer.setClearAlpha(0);
    this.rig = new Rig(canvas);
    this.gizmo = new Gizmo(this.rig.camera, canvas, this.rig.orbit, () => this.redraw());

    const lamp = new three.DirectionalLight('white', 1.9);
    lamp.position.set(-0.5, 0.7, 0);
    lamp.target.position.set(0, 0, -1);
    const sky = new three.HemisphereLight('#ffffff', '#3c4454', 0.9);
    sky.position.set(0, 0, 1);
    this.scene.add(this.rig.camera.add(lamp, lamp.target), sky);

    this.rig.orbit.addEventListener('change', () => this.redraw());
    this.rig.orbit.addEventListener('start', () => this.setCameraMoving(true));
    this.rig.orbit.addEventListener(
      'end',
      () => (this.settling = setTimeout(() => this.setCameraMoving(false), SETTLE_MILLISECONDS)),
    );
    this.resizes.observe(canvas);
    this.resize();
  }

  destroy(): void {
    cancelAnimationFrame(this.frame);
    clearTimeout(this.settling);
    this.resizes.disconnect();
    this.gizmo.dispose();
    this.rig.orbit.dispose();
    this.renderer.dispose();
  }

  setBed(size: Triple): void {
    this.backdrop.children.slice().forEach(dispose);
    this.backdrop.add(drawBed(size));
    if (this.drawings.length === 0) this.rig.fit({ min: [0, 0, 0], max: [size[0], size[1], 0] });
    this.redraw();
  }

  show({ values, selected, ghosts, room }: Scenery, settings: ViewSettings): void {
    this.room = room;
    this.settings = settings;
    this.subjects.update(values);
    this.ghosts.update(ghosts);
    for (const [value, drawing] of this.subjects.drawings) tint(drawing, selected.includes(value));
    const isPlate = values.some((value) => 'grid' in value && value.grid.dimensions === 2);
    if (!this.gizmo.isDragging) this.rig.keepInSight(this.box, isPlate);
    this.setCameraMoving(false);
  }

  /** The box around all that is drawn. */
  get box(): Box {
    return uniteBoxes(this.drawings.map((drawing) => drawing.box));
  }

  fit(from?: Triple): void {
    this.rig.fit(this.box, from);
  }

  /** The point of a surface that is under a place on the page. */
  pointAt(x: number, y: number): Triple | undefined {
    const { left, top, width, height } = this.canvas.getBoundingClientRect();
    const ray = new three.Raycaster();
    ray.setFromCamera(
      new three.Vector2((2 * (x - left)) / width - 1, 1 - (2 * (y - top)) / height),
      this.rig.camera,
    );
    const hits = ray.intersectObjects(this.drawings.map(({ object }) => object));
    return hits.find(({ object }) => object instanceof three.Mesh)?.point.toArray();
  }

  /** The view as a PNG file, on a clear ground. */
  picture(): Promise<Blob | null> {
    // The canvas holds its pixels only until the browser shows them.
    this.render();
    return new Promise((resolve) => this.canvas.toBlob(resolve));
  }

  private get drawings(): Drawing[] {
    return [...this.subjects.drawings.values(), ...this.ghosts.drawings.values()];
  }

  private setCameraMoving(isMoving: boolean): void {
    clearTimeout(this.settling);
    for (const drawing of this.drawings)
      if (this.settings) drawing.update?.(this.settings, isMoving);
    this.redraw();
  }

  private resize(): void {
    const { clientWidth: width, clientHeight: height } = this.canvas;
    if (width === 0 || height === 0) return;
    this.renderer.setPixelRatio(Math.min(devicePixelRatio, 2));
    this.renderer.setSize(width, height, false);
    this.rig.camera.aspect = width / height;
    this.redraw();
  }

  private redraw(): void {
    this.frame ||= requestAnimationFrame(() => {
      this.frame = 0;
      this.render();
    });
  }

  private render(): void {
    const { renderer, rig } = this;
    const section = this.settings?.section;
    rig.prepare();
    renderer.clear();
    if (section) {
      const normal = new three.Vector3().setComponent(section.axis, -CUT_SIDES[section.axis]);
      renderer.clippingPlanes = [
        new three.Plane(normal, CUT_SIDES[section.axis] * section.at + CAP_CLEARANCE),
      ];
    }
    renderer.render(this.scene, rig.camera);
    renderer.clippingPlanes = [];
    renderer.render(this.backdrop, rig.camera);
    renderer.render(this.gizmo.scene, rig.camera);
  }
}

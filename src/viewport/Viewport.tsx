import { ChevronLeft, ChevronRight, Maximize } from 'lucide-react';
import { useEffect, useMemo, useRef, useState, type CSSProperties, type ReactNode } from 'react';
import { formatNumber } from '../base/wording';
import type { Bed } from '../toolpath/bed';
import { PROFILES } from '../toolpath/printer';
import { ROLE_TRAITS } from '../toolpath/roles';
import { heightsOf, rolesOf, type Drawable } from './drawings';
import { FIELD_COLORS, ROLE_COLORS } from './palette';
import { Stage } from './stage';
import { uniteBoxes, type Box } from '../geometry/box';
import { meshBox } from '../geometry/mesh';
import { fieldRange } from './fields';

/** The view opens partway up, where walls and infill can be seen. */
const FIRST_SHARE = 0.5;

interface ViewportProps {
  readonly values: readonly Drawable[];
  /** Drawn faintly above the layers that are shown. */
  readonly model: readonly Drawable[];
  readonly bed?: Bed;
  readonly tabs: ReactNode;
  /** Drawn over the 3D view. */
  readonly children?: ReactNode;
}

function LayerBar({
  heights,
  layer,
  onChange,
}: {
  heights: number[];
  layer: number;
  onChange(layer: number): void;
}) {
  const last = heights.length - 1;
  return (
    <div className="floating layer-bar">
      <input
        type="range"
        aria-label="Layer"
        min={1}
        max={heights.length}
        value={layer + 1}
        style={{ '--filled': `${(100 * layer) / (last || 1)}%` } as CSSProperties}
        onChange={(event) => onChange(event.target.valueAsNumber - 1)}
      />
      <output>
        {layer + 1} of {heights.length} · Z {formatNumber(heights[layer])} mm
      </output>
      <span>
        <button
          className="icon"
          aria-label="Layer down"
          disabled={layer === 0}
          onClick={() => onChange(layer - 1)}
        >
          <ChevronLeft />
        </button>
        <button
          className="icon"
          aria-label="Layer up"
          disabled={layer === last}
          onClick={() => onChange(layer + 1)}
        >
          <ChevronRight />
        </button>
      </span>
    </div>
  );
}

function Legend({ values, room }: { values: readonly Drawable[]; room: Box }) {
  const field = values.find((value) => value.kind === 'field');
  const span = useMemo(() => field && fieldRange(field, room), [field, room]);
  const roles = useMemo(() => [...new Set(values.flatMap(rolesOf))], [values]);
  return (
    <ul className="legend" aria-label="Legend">
      {span && (
        <li>
          {formatNumber(span[0])}
          <i
            className="scale"
            style={{ background: `linear-gradient(to right, ${FIELD_COLORS.join()})` }}
          />
          {formatNumber(span[1])}
        </li>
      )}
      {roles.map((role) => (
        <li key={role}>
          <i style={{ background: ROLE_COLORS[role] }} /> {ROLE_TRAITS[role].title}
        </li>
      ))}
    </ul>
  );
}

function createStage(canvas: HTMLCanvasElement | null): Stage | 'unavailable' {
  try {
    return canvas ? new Stage(canvas) : 'unavailable';
  } catch {
    return 'unavailable';
  }
}

export function Viewport({ values, model, bed, tabs, children }: ViewportProps) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [created, setCreated] = useState<Stage | 'unavailable'>();
  const stage = created instanceof Stage ? created : undefined;
  // A share, not a layer, so that the view stays put when the layer height changes.
  const [share, setShare] = useState(FIRST_SHARE);
  const [width, depth, height] = bed?.size ?? PROFILES.generic.bedSize;
  const meshes = useMemo(() => model.filter((value) => value.kind === 'mesh'), [model]);
  const room = useMemo(
    (): Box =>
      meshes.length > 0
        ? uniteBoxes(meshes.map(meshBox))
        : { min: [0, 0, 0], max: [width, depth, height] },
    [meshes, width, depth, height],
  );
  const heights = useMemo(
    () => [...new Set(values.flatMap((value) => heightsOf(value, room)))].toSorted((a, b) => a - b),
    [values, room],
  );
  const layer = Math.round(share * (heights.length - 1));
  const upTo = heights[layer] ?? Infinity;

  useEffect(() => {
    const made = createStage(canvas.current);
    setCreated(made);
    return () => void (made instanceof Stage && made.destroy());
  }, []);
  useEffect(() => stage?.setBed([width, depth, height]), [stage, width, depth, height]);
  useEffect(() => {
    const isSolid = values.every((value) => value.kind === 'mesh' || value.kind === 'region');
    stage?.show(values, isSolid ? [] : meshes, upTo, room);
  }, [stage, values, meshes, upTo, room]);

  return (
    <section className="viewport" aria-label="3D view">
      <canvas ref={canvas} />
      {created === 'unavailable' && (
        <p className="hint">This browser has no WebGL. All else works.</p>
      )}
      <div className="floating top-left">{tabs}</div>
      <div className="floating top-right">
        <button
          className="icon"
          aria-label="Fit the part"
          title="Fit the part"
          onClick={() => stage?.fit()}
        >
          <Maximize />
        </button>
      </div>
      <Legend values={values} room={room} />
      {children}
      {heights.length > 0 && (
        <LayerBar
          heights={heights}
          layer={layer}
          onChange={(next) => setShare(next / (heights.length - 1 || 1))}
        />
      )}
    </section>
  );
}

import { ChevronLeft, ChevronRight, Maximize } from 'lucide-react';
import { useEffect, useMemo, useRef, useState, type CSSProperties, type ReactNode } from 'react';
import { formatNumber } from '../base/wording';
import type { Bed } from '../toolpath/bed';
import { PROFILES } from '../toolpath/printer';
import { ROLE_TRAITS } from '../toolpath/roles';
import { heightsOf, rolesOf, type Drawable } from './drawings';
import { ROLE_COLORS } from './palette';
import { Stage } from './stage';

/** The view opens partway up, where walls and infill can be seen. */
const FIRST_SHARE = 0.5;

interface ViewportProps {
  readonly values: readonly Drawable[];
  /** Drawn faintly above the layers that are shown. */
  readonly model: readonly Drawable[];
  readonly bed?: Bed;
  readonly tabs: ReactNode;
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

function Legend({ values }: { values: readonly Drawable[] }) {
  const roles = useMemo(() => [...new Set(values.flatMap(rolesOf))], [values]);
  return (
    <ul className="legend" aria-label="Legend">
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

export function Viewport({ values, model, bed, tabs }: ViewportProps) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [created, setCreated] = useState<Stage | 'unavailable'>();
  const stage = created instanceof Stage ? created : undefined;
  // A share, not a layer, so that the view stays put when the layer height changes.
  const [share, setShare] = useState(FIRST_SHARE);
  const heights = useMemo(
    () => [...new Set(values.flatMap(heightsOf))].toSorted((a, b) => a - b),
    [values],
  );
  const layer = Math.round(share * (heights.length - 1));
  const upTo = heights[layer] ?? Infinity;
  const [width, depth, height] = bed?.size ?? PROFILES.generic.bedSize;

  useEffect(() => {
    const made = createStage(canvas.current);
    setCreated(made);
    return () => void (made instanceof Stage && made.destroy());
  }, []);
  useEffect(() => stage?.setBed([width, depth, height]), [stage, width, depth, height]);
  useEffect(() => {
    const ghosts = upTo < Infinity ? model.filter((value) => value.kind === 'mesh') : [];
    stage?.show(values, ghosts, upTo);
  }, [stage, values, model, upTo]);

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
      <Legend values={values} />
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

// The sliders under the 3D view.

import { ChevronLeft, ChevronRight, Pause, Play } from 'lucide-react';
import { useEffect, useState, type CSSProperties } from 'react';
import { formatNumber } from '../base/wording';

/** How long one layer, or one build, takes to play. */
const PLAY_SECONDS = 8;

interface RangeProps {
  readonly label: string;
  readonly min?: number;
  readonly max: number;
  readonly value: number;
  /** Where the filled part of the track starts. */
  readonly from?: number;
  onChange(value: number): void;
}

function Range({ label, min = 0, max, value, from = min, onChange }: RangeProps) {
  const percent = (at: number) => `${(100 * (at - min)) / (max - min || 1)}%`;
  const style = { '--filled': percent(value), '--unfilled': percent(from) } as CSSProperties;
  return (
    <input
      type="range"
      aria-label={label}
      {...{ min, max, value, style }}
      onChange={(event) => onChange(event.target.valueAsNumber)}
    />
  );
}

interface LayerRowProps {
  readonly heights: readonly number[];
  readonly lowest: number;
  readonly layer: number;
  onChange(lowest: number, layer: number): void;
}

export function LayerRow({ heights, lowest, layer, onChange }: LayerRowProps) {
  const setLayer = (next: number) => onChange(Math.min(lowest, next), next);
  return (
    <div className="slider-row">
      <span className="two-thumbs">
        <Range
          label="Layer"
          min={1}
          max={heights.length}
          value={layer + 1}
          from={lowest + 1}
          onChange={(next) => setLayer(next - 1)}
        />
        <Range
          label="Lowest layer"
          min={1}
          max={heights.length}
          value={lowest + 1}
          onChange={(next) => onChange(next - 1, Math.max(layer, next - 1))}
        />
      </span>
      <output>
        {layer + 1} of {heights.length} · Z {formatNumber(heights[layer])} mm
      </output>
      <button
        className="icon"
        aria-label="Layer down"
        disabled={layer === 0}
        onClick={() => setLayer(layer - 1)}
      >
        <ChevronLeft />
      </button>
      <button
        className="icon"
        aria-label="Layer up"
        disabled={layer === heights.length - 1}
        onClick={() => setLayer(layer + 1)}
      >
        <ChevronRight />
      </button>
    </div>
  );
}

interface PlaybackRowProps {
  /** What is counted, and what those make up. */
  readonly step: string;
  readonly whole: string;
  readonly count: number;
  readonly played: number;
  onChange(played: number): void;
}

export function PlaybackRow({ step, whole, count, played, onChange }: PlaybackRowProps) {
  /** While it plays, when the layer would have begun. */
  const [begun, setBegun] = useState<number>();
  useEffect(() => {
    if (begun === undefined) return undefined;
    let frame = requestAnimationFrame(function advance() {
      const share = Math.min((performance.now() - begun) / (1000 * PLAY_SECONDS), 1);
      onChange(share);
      if (share < 1) frame = requestAnimationFrame(advance);
      else setBegun(undefined);
    });
    return () => cancelAnimationFrame(frame);
  }, [begun, onChange]);

  const move = Math.ceil(played * count);
  const toggle = () =>
    setBegun(
      begun === undefined ? performance.now() - 1000 * PLAY_SECONDS * (played % 1) : undefined,
    );
  const scrub = (next: number) => {
    setBegun(undefined);
    onChange(next === count ? 1 : (next - 0.5) / count);
  };
  return (
    <div className="slider-row">
      <Range label={step} min={1} max={count} value={move} onChange={scrub} />
      <output>
        {step} {formatNumber(move)} of {formatNumber(count)}
      </output>
      <button
        className="icon wide"
        aria-label={begun === undefined ? `Play the ${whole}` : 'Stop playing'}
        onClick={toggle}
      >
        {begun === undefined ? <Play /> : <Pause />}
      </button>
    </div>
  );
}

export interface Cut {
  readonly axis: 0 | 1 | 2;
  /** How far across the part, from 0 to 1. */
  readonly share: number;
}

export function SectionRow({
  cut,
  at,
  onChange,
}: {
  cut: Cut;
  at: number;
  onChange(cut: Cut): void;
}) {
  return (
    <div className="slider-row">
      <Range
        label="Section plane"
        max={200}
        value={Math.round(200 * cut.share)}
        onChange={(next) => onChange({ ...cut, share: next / 200 })}
      />
      <output>Cut at {formatNumber(at, 1)} mm</output>
      {([0, 1, 2] as const).map((axis) => (
        <button
          key={axis}
          className="axis"
          aria-label={`Cut across ${'XYZ'[axis]}`}
          aria-pressed={cut.axis === axis}
          onClick={() => onChange({ ...cut, axis })}
        >
          {'XYZ'[axis]}
        </button>
      ))}
    </div>
  );
}

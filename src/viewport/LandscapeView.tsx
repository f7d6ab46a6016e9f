import { useState, type KeyboardEvent, type MouseEvent } from 'react';
import { clamp, modulo } from '../base/math';
import { greatestOf } from '../base/numbers';
import { scaleColor } from '../base/picture';
import { formatNumber, labelOf } from '../base/wording';
import type { Landscape, Pose } from '../geometry/landscape';

interface LandscapeProps {
  readonly landscape: Landscape;
  /** The user's own choice. */
  readonly pose?: Pose;
  onPick(pose: Pose | undefined): void;
}

const ARROWS: Record<string, number[]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowDown: [0, -1],
  ArrowUp: [0, 1],
};

/** A heat map over the turns about X, across, and about Y, upward. */
export function LandscapeView({
  landscape: { columns, rows, terms, best },
  pose,
  onPick,
}: LandscapeProps) {
  const [wanted, setWanted] = useState('');
  const { name, unit, values } = terms.find((term) => term.name === wanted) ?? terms[0];
  const [least, most] = [values.reduce((low, value) => Math.min(low, value)), greatestOf(values)];
  const pixels = () =>
    Uint8ClampedArray.from(
      [...values].flatMap((value) => [...scaleColor((value - least) / (most - least)), 255]),
    );
  const paint = (canvas: HTMLCanvasElement | null) =>
    canvas
      ?.getContext('2d')
      ?.putImageData(new ImageData(pixels(), columns.length, rows.length), 0, 0);

  const step = 360 / columns.length;
  const placeOf = ([aboutX, aboutY]: Pose) => [
    modulo((aboutX - columns[0]) / step + 0.5, columns.length),
    (aboutY - rows[0]) / step + 0.5,
  ];
  const pick = (column: number, row: number) =>
    onPick([
      columns[modulo(Math.floor(column), columns.length)],
      rows[clamp(Math.floor(row), 0, rows.length - 1)],
      0,
    ]);
  const onClick = ({ currentTarget, clientX, clientY, detail }: MouseEvent) => {
    const { left, bottom, width, height } = currentTarget.getBoundingClientRect();
    if (detail > 0)
      pick(
        ((clientX - left) / width) * columns.length,
        ((bottom - clientY) / height) * rows.length,
      );
  };
  const onKeyDown = (event: KeyboardEvent) => {
    const [column, row] = placeOf(pose ?? best);
    const move = ARROWS[event.key];
    if (!move) return;
    event.stopPropagation();
    pick(column + move[0], row + move[1]);
  };
  const mark = (at: Pose, className: string) => (
    <i
      className={className}
      style={{
        left: `${(100 * placeOf(at)[0]) / columns.length}%`,
        bottom: `${(100 * placeOf(at)[1]) / rows.length}%`,
      }}
    />
  );

  return (
    <div className="floating landscape">
      <div>
        <select
          aria-label="Measure"
          value={name}
          onChange={({ target }) => setWanted(target.value)}
        >
          {terms.map((term) => (
            <option key={term.name} value={term.name}>
              {labelOf(term.name)}
            </option>
          ))}
        </select>
        <span>
          {formatNumber(least, 0)} (dark) to {formatNumber(most, 0)} {unit}
        </span>
        <button disabled={!pose} onClick={() => onPick(undefined)}>
          Best
        </button>
      </div>
      <button
        className="heat-map"
        aria-label="Orientation landscape"
        title="Click to turn the part: about X across, and about Y upward"
        onClick={onClick}
        onKeyDown={onKeyDown}
      >
        <canvas ref={paint} width={columns.length} height={rows.length} />
        {mark(best, 'best')}
        {pose && mark(pose, 'chosen')}
      </button>
    </div>
  );
}

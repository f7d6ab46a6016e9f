import type { CSSProperties } from 'react';
import { clamp } from '../../base/math';
import { parseDecimal, quote } from '../../base/wording';
import type { SliderRange } from '../slider-range';
import { notify } from '../state/notices';
import { TextField } from './TextField';

interface NumberFieldProps {
  readonly label: string;
  readonly value: number | undefined;
  readonly unit?: string;
  readonly placeholder?: string;
  readonly range?: SliderRange;
  /** With no value when the field was emptied. */
  onChange(value: number | undefined, isDragging: boolean): void;
}

function Slider({ label, value = 0, range, onChange }: NumberFieldProps & { range: SliderRange }) {
  const filled = clamp((value - range.min) / (range.max - range.min) || 0, 0, 1);
  return (
    <input
      type="range"
      aria-label={`${label} slider`}
      {...range}
      value={value}
      style={{ '--filled': `${100 * filled}%` } as CSSProperties}
      onChange={(event) => onChange(event.target.valueAsNumber, true)}
    />
  );
}

export function NumberField(props: NumberFieldProps) {
  const { label, value, unit, placeholder, range, onChange } = props;
  const text = value?.toString() ?? '';
  const commit = (typed: string) => {
    // A comma before exactly three digits could group thousands, so only other commas are decimal.
    const number = parseDecimal(typed.replace(/,(?!\d{3}\s*$)/, '.'));
    if (number !== undefined || typed.trim() === '') onChange(number, false);
    else notify(`${label} needs a number, such as 1.5, and ${quote(typed)} is not one.`);
  };

  return (
    <>
      {range && <Slider {...props} range={range} />}
      <span
        className="number-box"
        style={{ '--digits': (text || placeholder || '').length } as CSSProperties}
      >
        <TextField label={label} value={text} placeholder={placeholder} onCommit={commit} />
        {unit && <span className="unit">{unit}</span>}
      </span>
    </>
  );
}

// The choices that float over the 3D view.

import { labelOf } from '../base/wording';
import type { Triple } from '../geometry/box';
import { STANDARD_VIEWS } from './camera';
import { COLOR_MODES, type ViewSettings } from './settings';

type ColorMode = ViewSettings['colorBy'];

export function ViewChoice({ onChoose }: { onChoose(from: Triple): void }) {
  return (
    <select
      aria-label="Standard view"
      value=""
      onChange={({ target }) =>
        onChoose(STANDARD_VIEWS[target.value as keyof typeof STANDARD_VIEWS])
      }
    >
      <option value="" hidden>
        View
      </option>
      {Object.keys(STANDARD_VIEWS).map((name) => (
        <option key={name}>{name}</option>
      ))}
    </select>
  );
}

export function ColorChoice({
  value,
  onChange,
}: {
  value: ColorMode;
  onChange(mode: ColorMode): void;
}) {
  return (
    <select
      aria-label="Color by"
      value={value}
      onChange={({ target }) => onChange(target.value as ColorMode)}
    >
      {COLOR_MODES.map((mode) => (
        <option key={mode} value={mode}>
          {labelOf(mode)}
        </option>
      ))}
    </select>
  );
}

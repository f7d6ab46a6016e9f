import { EMPTY_BOX } from '../geometry/box';
import { GENERIC_PRINTER } from '../toolpath/printer/profiles';
import { heightsOf, type Drawable } from './drawings';
import { Stage } from './stage';

/** Of its layers. The top of a print hides what tells it from the next. */
const SHOWN_SHARE = 0.55;

let stage: Stage | undefined;

function offstage(): Stage {
  const canvas = document.body.appendChild(document.createElement('canvas'));
  canvas.style.cssText = 'position: fixed; left: -300px; top: 0; width: 240px; height: 180px';
  canvas.ariaHidden = 'true';
  return new Stage(canvas);
}

/** A small picture of some values. A browser without WebGL gives none. */
export async function thumbnailOf(values: readonly Drawable[]): Promise<Blob | undefined> {
  if (values.length === 0) return undefined;
  try {
    stage ??= offstage();
  } catch {
    return undefined;
  }
  const heights = heightsOf(values[0], EMPTY_BOX);
  const upTo = heights[Math.floor(SHOWN_SHARE * heights.length)] ?? Infinity;
  const settings = {
    from: 0,
    upTo,
    played: 1,
    built: 1,
    colorBy: 'role',
    showsTravel: false,
    printer: GENERIC_PRINTER,
  } as const;
  const scenery = { values, selected: [], ghosts: [], room: EMPTY_BOX };
  stage.show(scenery, settings);
  stage.fit();
  const picture = stage.picture();
  stage.show({ ...scenery, values: [] }, settings);
  return (await picture) ?? undefined;
}

import { Camera, CirclePlay, Maximize, Move3d, Rotate3d, Route, Scissors } from 'lucide-react';
import { useEffect, useMemo, useRef, useState, type PointerEvent, type ReactNode } from 'react';
import { uniteBoxes, type Box, type Triple } from '../geometry/box';
import { gridBox } from '../geometry/grid/grid';
import { meshBox, type Mesh } from '../geometry/mesh/mesh';
import type { PrinterSettings } from '../toolpath/printer/printer';
import { ColorChoice, ViewChoice } from './Choices';
import { IconButton } from './IconButton';
import { Legend } from './Legend';
import { LayerRow, PlaybackRow, SectionRow, type Cut } from './Sliders';
import { boxOf, heightsOf, type Drawable } from './drawings';
import type { GizmoMode, GizmoTarget } from './gizmo';
import type { ViewSettings } from './settings';
import { useStage } from './use-stage';

/** The view opens partway up, where walls and infill can be seen. */
const FIRST_SHARES = [0, 0.5];

/** In pixels. A pointer that moves farther is turning the view. */
const LONGEST_CLICK = 4;

interface ViewportProps {
  readonly values: readonly Drawable[];
  /** Those of the values that are highlighted. */
  readonly selected: readonly Drawable[];
  /** Drawn faintly above the layers that are shown. */
  readonly model: readonly Mesh[];
  readonly printer: PrinterSettings;
  readonly gizmo?: GizmoTarget;
  /** If given, a click on a surface calls it. */
  onPick?(point: Triple): void;
  readonly tabs: ReactNode;
  /** Drawn over the 3D view. */
  readonly children?: ReactNode;
  onPicture(picture: Blob): void;
}

export function Viewport({
  values,
  selected,
  model,
  printer,
  gizmo,
  onPick,
  tabs,
  children,
  onPicture,
}: ViewportProps) {
  const { canvas, stage, isUnavailable } = useStage();
  // Shares, not layers, so that the view stays put when the layer height changes.
  const [shares, setShares] = useState(FIRST_SHARES);
  const [played, setPlayed] = useState<number>();
  const [built, setBuilt] = useState(1);
  const [cut, setCut] = useState<Cut>();
  const [colorBy, setColorBy] = useState<ViewSettings['colorBy']>('role');
  const [showsTravel, setShowsTravel] = useState(false);
  const [gizmoMode, setGizmoMode] = useState<GizmoMode>('translate');

  const [width, depth, height] = printer.bedSize;
  const gridded = values.find((value) => 'grid' in value);
  const room = useMemo((): Box => {
    if (gridded) return gridBox(gridded.grid);
    return model.length > 0
      ? uniteBoxes(model.map(meshBox))
      : { min: [0, 0, 0], max: [width, depth, height] };
  }, [gridded, model, width, depth, height]);
  const heights = useMemo(
    () => [...new Set(values.flatMap((value) => heightsOf(value, room)))].toSorted((a, b) => a - b),
    [values, room],
  );
  const [lowest, layer] = shares.map((share) => Math.round(share * (heights.length - 1)));
  const isCut = cut !== undefined;
  const extent = useMemo(
    () => uniteBoxes(isCut ? values.map((value) => boxOf(value, room)) : []),
    [values, room, isCut],
  );

  const settings = useMemo((): ViewSettings => {
    const at =
      cut && extent.min[cut.axis] + cut.share * (extent.max[cut.axis] - extent.min[cut.axis]);
    const section =
      cut && at !== undefined && Number.isFinite(at) ? { axis: cut.axis, at } : undefined;
    return {
      from: heights[lowest] ?? -Infinity,
      upTo: heights[layer] ?? Infinity,
      played: played ?? 1,
      built,
      colorBy,
      showsTravel,
      printer,
      section,
    };
  }, [heights, lowest, layer, played, built, colorBy, showsTravel, printer, cut, extent]);

  useEffect(() => stage?.setBed([width, depth, height]), [stage, width, depth, height]);
  useEffect(() => stage?.gizmo.follow(gizmo, gizmoMode), [stage, gizmo, gizmoMode]);
  useEffect(() => {
    const needsContext =
      !values.some((value) => 'grid' in value) &&
      values.some((value) => !['mesh', 'region', 'curves'].includes(value.kind));
    stage?.show({ values, selected, ghosts: needsContext ? model : [], room }, settings);
  }, [stage, values, selected, model, room, settings]);

  const pressed = useRef([0, 0]);
  const pick = ({ clientX, clientY, button }: PointerEvent) => {
    const isClick =
      button === 0 &&
      Math.hypot(clientX - pressed.current[0], clientY - pressed.current[1]) < LONGEST_CLICK;
    const point = isClick && onPick && stage?.pointAt(clientX, clientY);
    if (point) onPick(point);
  };

  const paths = values.find((value) => value.kind === 'paths' || value.kind === 'toolpath');
  const [playback] = values.flatMap((value) => ('playback' in value && value.playback) || []);
  const moveCount = paths?.layers.findLast(({ z }) => z <= settings.upTo)?.moves.roles.length ?? 0;
  return (
    <section className="viewport" aria-label="3D view">
      <canvas
        ref={canvas}
        className={onPick && 'picking'}
        onPointerDown={({ clientX, clientY }) => (pressed.current = [clientX, clientY])}
        onPointerUp={pick}
      />
      {onPick && <p className="prompt">Click the part to place it</p>}
      {isUnavailable && <p className="hint">This browser has no WebGL. All else works.</p>}
      <div className="floating top-left tabs">{tabs}</div>
      <div className="floating top-right">
        <ViewChoice onChoose={(from) => stage?.fit(from)} />
      </div>
      <div className="floating tools" role="toolbar" aria-label="View tools">
        <IconButton icon={Maximize} label="Fit the part" onClick={() => stage?.fit()} />
        <IconButton
          icon={Scissors}
          label="Section"
          aria-pressed={isCut}
          onClick={() => setCut(cut ? undefined : { axis: 1, share: 0.5 })}
        />
        {paths && (
          <IconButton
            icon={Route}
            label="Show travel"
            aria-pressed={showsTravel}
            onClick={() => setShowsTravel(!showsTravel)}
          />
        )}
        {paths && (
          <IconButton
            icon={CirclePlay}
            label="Move by move"
            aria-pressed={played !== undefined}
            onClick={() => setPlayed(played === undefined ? 1 : undefined)}
          />
        )}
        {gizmo && (
          <IconButton
            icon={Move3d}
            label="Handles to move"
            aria-pressed={gizmoMode === 'translate'}
            onClick={() => setGizmoMode('translate')}
          />
        )}
        {gizmo && (
          <IconButton
            icon={Rotate3d}
            label="Handles to rotate"
            aria-pressed={gizmoMode === 'rotate'}
            onClick={() => setGizmoMode('rotate')}
          />
        )}
        <IconButton
          icon={Camera}
          label="Save a picture"
          onClick={() => void stage?.picture().then((picture) => picture && onPicture(picture))}
        />
      </div>
      <div className="key">
        {paths && <ColorChoice value={colorBy} onChange={setColorBy} />}
        <Legend values={values} room={room} settings={settings} />
      </div>
      <div className="floating layer-bar">
        {cut && settings.section && (
          <SectionRow cut={cut} at={settings.section.at} onChange={setCut} />
        )}
        {played !== undefined && moveCount > 0 && (
          <PlaybackRow
            step="Move"
            whole="layer"
            count={moveCount}
            played={played}
            onChange={setPlayed}
          />
        )}
        {playback && (
          <PlaybackRow
            step="Stage"
            whole="build"
            count={playback.count}
            played={built}
            onChange={setBuilt}
          />
        )}
        {heights.length > 0 && (
          <LayerRow
            heights={heights}
            lowest={lowest}
            layer={layer}
            onChange={(...ends) => setShares(ends.map((end) => end / (heights.length - 1 || 1)))}
          />
        )}
      </div>
      {children}
    </section>
  );
}

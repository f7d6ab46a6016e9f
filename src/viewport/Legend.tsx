import { useMemo } from 'react';
import { SCALE_COLORS } from '../base/picture';
import { formatNumber, labelOf } from '../base/wording';
import type { Box } from '../geometry/box';
import type { Interval } from '../geometry/field/field';
import { DENSITY, type GridValues } from '../geometry/field/grid-field';
import type { Problem } from '../mechanics/problem';
import { Role, ROLE_TRAITS } from '../toolpath/roles';
import { beadScale, surveyBeads } from './bead-scale';
import type { Drawable } from './drawings';
import { fieldRange } from './fields';
import { faultsOf, scaleOf } from './grids';
import { CONDITION_COLORS, ROLE_COLORS, ZONE_COLORS } from './palette';
import { exaggerationOf } from './playback';
import type { ViewSettings } from './settings';

const UNITS = { role: '', speed: 'mm/s', width: 'mm' };

function Scale({ span: [low, high], unit }: { span: Interval; unit: string }) {
  const colors = low < high ? SCALE_COLORS : [SCALE_COLORS[2], SCALE_COLORS[2]];
  return (
    <li>
      {formatNumber(low)}
      <i className="scale" style={{ background: `linear-gradient(to right, ${colors.join()})` }} />
      {formatNumber(high)} {unit}
    </li>
  );
}

function GridScale({ field }: { field: GridValues }) {
  const { span, isClipped } = scaleOf(field);
  return (
    <>
      <li>
        <b>{labelOf(field.name)}</b>
      </li>
      <Scale span={span} unit={isClipped ? `${field.unit} or more` : field.unit} />
      {field.playback?.moves && <li>Drawn {formatNumber(exaggerationOf(field))} times as far</li>}
    </>
  );
}

function ProblemKey({ problem: { conditions, kept } }: { problem: Problem }) {
  const colors = new Map(
    conditions.flatMap(({ condition: { is } }): [string, string][] =>
      is === 'zone' ? [] : [[is, CONDITION_COLORS[is]]],
    ),
  );
  if (kept.densities.some(Boolean)) colors.set('kept solid', ZONE_COLORS.solid);
  if (kept.densities.includes(0)) colors.set('kept void', ZONE_COLORS.void);
  return [...colors].map(([name, background]) => (
    <li key={name}>
      <i style={{ background }} /> {labelOf(name)}
    </li>
  ));
}

export function Legend({
  values,
  room,
  settings,
}: {
  values: readonly Drawable[];
  room: Box;
  settings: ViewSettings;
}) {
  const field = values.find((value) => value.kind === 'field');
  const fieldSpan = useMemo(
    () => (field && field.is !== 'grid' ? fieldRange(field, room) : undefined),
    [field, room],
  );
  const problem = values.find((value) => value.kind === 'problem');
  const paths = values.filter((value) => value.kind === 'paths' || value.kind === 'toolpath');
  const byRole = settings.colorBy === 'role';
  const travel = settings.showsTravel && paths.length > 0 ? [Role.travel, Role.crossing] : [];
  const roles = [
    ...new Set(byRole ? paths.flatMap(({ layers }) => surveyBeads(layers).roles) : []),
    ...travel,
  ];

  return (
    <ul className="legend" aria-label="Legend">
      {fieldSpan && <Scale span={fieldSpan} unit="" />}
      {field?.is === 'grid' && field.name !== DENSITY && <GridScale field={field} />}
      {field?.is === 'grid' &&
        faultsOf(field).map(({ name, color }) => (
          <li key={name}>
            <i style={{ background: color }} /> {labelOf(name)}
          </li>
        ))}
      {problem && <ProblemKey problem={problem} />}
      {!byRole && paths.length > 0 && (
        <Scale span={beadScale(paths[0].layers, settings)} unit={UNITS[settings.colorBy]} />
      )}
      {[...new Map(roles.map((role) => [ROLE_TRAITS[role].title, role])).values()].map((role) => (
        <li key={role}>
          <i style={{ background: ROLE_COLORS[role] }} /> {ROLE_TRAITS[role].title}
        </li>
      ))}
      {paths
        .flatMap((value) => (value.kind === 'toolpath' && value.figures) || [])
        .map(({ label, value, unit }, index) => (
          <li key={index} className="figure">
            {label}{' '}
            <b>
              {formatNumber(value, value < 100 ? 2 : 0)} {unit}
            </b>
          </li>
        ))}
    </ul>
  );
}

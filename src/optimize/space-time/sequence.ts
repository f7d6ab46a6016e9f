// A finished design with the time at which each place of it is printed.

import { range } from '../../base/arrays';
import { InputError } from '../../base/errors';
import { clamp } from '../../base/math';
import { constantField, createField, type Field } from '../../geometry/field/field';
import { viewNamed, type GridValues } from '../../geometry/field/grid-field';
import { indicesOf } from '../../geometry/grid/grid';
import { countOnes } from '../../mechanics/domain';
import { piecesOf } from '../../mechanics/restraint';
import { cellsOver, solidOfDensity } from '../shape';

const HEIGHT_BANDS = 10;
/** The plate is on the rim of the patch, and so is felt only faintly at the centers of the nearest cells. */
const ON_PLATE = 0.1;

export class Sequence {
  readonly times: Float64Array;
  /** By cell: 1 if it is solid, and the stage that lays it. */
  readonly body: Uint8Array;
  private readonly births: Float64Array;
  private readonly plate: Float64Array;

  constructor(
    readonly design: GridValues,
    private readonly count: number,
    readonly threshold: number,
  ) {
    const [times, plate] = [viewNamed(design, 'time'), viewNamed(design, 'plate')];
    if (!times || !plate)
      throw new InputError(
        'The design has no order of printing. Optimize it with Time Field and Stages.',
      );
    [this.times, this.plate] = [times, plate];
    this.body = cellsOver(design.values, threshold);
    this.births = times.map((time) => clamp(Math.ceil(time * count), 1, count));
  }

  /** The solid in colors, to be played stage by stage. */
  picture(name: 'stage' | 'time' | 'height'): Field {
    const {
      design: { grid },
      body,
      births,
      count,
      times,
    } = this;
    const up = grid.dimensions - 1;
    const bands = () =>
      times.map(
        (_, cell) =>
          1 + Math.floor((HEIGHT_BANDS * indicesOf(grid.counts, cell)[up]) / grid.counts[up]),
      );
    const values = name === 'stage' ? births : name === 'time' ? times : bands();
    return createField({
      is: 'grid',
      grid,
      inside: body,
      values,
      name,
      unit: '',
      playback: { count, births },
    });
  }

  /** What each stage lays, as an implicit shape. */
  solids(): Field[] {
    const { design, times, count, threshold } = this;
    const time = createField({
      is: 'grid',
      grid: design.grid,
      inside: design.inside,
      values: times,
      name: 'time',
      unit: '',
    });
    const combine = (operation: 'maximum' | 'subtract', first: Field, second: Field) =>
      createField({ is: 'combination', operation, first, second });
    const whole = solidOfDensity(design, threshold);
    return range(count).map((stage) => {
      const [begun, ended] = [
        stage > 0 ? stage / count : -1,
        stage + 1 < count ? (stage + 1) / count : 2,
      ].map(constantField);
      return combine(
        'maximum',
        whole,
        combine('maximum', combine('subtract', time, ended), combine('subtract', begun, time)),
      );
    });
  }

  /** The share of the solid that is not joined to the plate at the end of its own stage. Time alone does not rule that out. */
  adrift(): number {
    const { design, body, births, count, plate } = this;
    const loose = range(count).flatMap((stage) =>
      piecesOf(
        design.grid,
        body.map((isSolid, cell) => (births[cell] <= stage + 1 ? isSolid : 0)),
      )
        .filter((cells) => !cells.some((cell) => plate[cell] > ON_PLATE))
        .flat()
        .filter((cell) => births[cell] === stage + 1),
    );
    return loose.length / countOnes(body);
  }
}

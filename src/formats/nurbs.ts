// One NURBS patch, in the text format 2.1 of GeoPDEs.

import { range } from '../base/arrays';
import { InputError } from '../base/errors';
import type { Basis } from '../geometry/nurbs/basis';
import type { Patch } from '../geometry/nurbs/patch';
import { MOST_CONTROL_POINTS } from '../geometry/nurbs/refine';
import { readingFile, type FileData } from './file';
import { decodeText, Words } from './text';

export const HIGHEST_DEGREE = 4;

function readWhole(words: Words, name: string, least: number, most: number): number {
  const word = words.next();
  const value = words.toNumber(word);
  return Number.isInteger(value) && value >= least && value <= most
    ? value
    : words.expected(`${name} from ${least} to ${most}`, word);
}

function readBasis(words: Words, degree: number, count: number): Basis {
  const given = words.nextNumbers(count + degree + 1);
  const knots = given.map((knot) => (knot - given[0]) / (given[given.length - 1] - given[0]));
  if (knots[degree] !== 0 || knots[count] !== 1 || knots.some((knot, at) => knot < knots[at - 1]))
    words.fail(
      'has knots that do not rise, or whose ends are not each there once more than the degree',
    );
  if (knots.some((knot, at) => at > 0 && at < count && knot === knots[at + degree]))
    words.fail('repeats a knot so often that the patch falls apart');
  return { degree, knots };
}

function readPatch(words: Words, thickness: number): Patch {
  const dimensions = readWhole(words, 'a count of dimensions', 2, 3);
  const [space, patches] = [words.nextOnLine(), words.nextOnLine()];
  if (space !== String(dimensions))
    words.fail('describes a curved surface, and only a flat one or a solid will do');
  if (Number(patches || 1) !== 1) words.fail('describes several patches, and only one will do');
  words.skipLine();
  const heading = words.next();
  if (heading.toUpperCase() !== 'PATCH') words.expected('PATCH', heading);
  words.skipLine();

  const degrees = range(dimensions).map(() => readWhole(words, 'a degree', 1, HIGHEST_DEGREE));
  const counts = degrees.map((degree) =>
    readWhole(words, 'a count of control points', degree + 1, MOST_CONTROL_POINTS),
  );
  const count = counts.reduce((product, some) => product * some);
  if (count > MOST_CONTROL_POINTS)
    words.fail(`asks for over ${MOST_CONTROL_POINTS} control points`);
  const bases = degrees.map((degree, axis) => readBasis(words, degree, counts[axis]));
  // The file has each coordinate times its weight.
  const weighted = degrees.map(() => words.nextNumbers(count));
  const weights = words.nextNumbers(count);
  if (!weights.every((weight) => weight > 0))
    throw new InputError('it has a weight that is not above 0.');
  return {
    bases,
    points: new Float64Array(3 * count).map(
      (_, at) => (weighted[at % 3]?.[Math.floor(at / 3)] ?? 0) / weights[Math.floor(at / 3)],
    ),
    weights: Float64Array.from(weights),
    thickness: dimensions === 2 ? thickness : 1,
  };
}

export function readNurbs(file: FileData, thickness: number): Patch {
  return readingFile(file, () =>
    readPatch(new Words(decodeText(file.bytes).replace(/#.*/g, '')), thickness),
  );
}

import { expect, test } from 'vitest';
import { MotionTimer } from '../../src/toolpath/printer/motion-timer';

function time(moves: [number, number][], jerk = 0): number {
  const timer = new MotionTimer(1000, jerk);
  for (const [x, y] of moves) timer.move(x, y, 0, 50);
  return timer.rest();
}

test('a long move is a trapezoid, and a short one a triangle', () => {
  expect(time([[100, 0]])).toBeCloseTo(100 / 50 + 50 / 1000, 12);
  expect(time([[1, 0]])).toBeCloseTo(2 * Math.sqrt(1 / 1000), 12);
});

test('splitting a straight move changes nothing', () => {
  expect(time(Array.from({ length: 400 }, () => [0.25, 0]))).toBeCloseTo(time([[100, 0]]), 9);
});

test('a corner is taken at the speed that the jerk allows', () => {
  const ramp = (from: number) => (50 - from) ** 2 / (2 * 1000 * 50);
  const expected = 200 / 50 + 2 * ramp(10) + 2 * ramp(10 / Math.SQRT2);
  expect(
    time(
      [
        [100, 0],
        [0, 100],
      ],
      10,
    ),
  ).toBeCloseTo(expected, 12);
});

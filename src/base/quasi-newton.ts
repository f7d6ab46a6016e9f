import { addScaled, dotOf, scaled } from './numbers';

export type Smooth = (point: Float64Array) => { value: number; gradient: Float64Array };

interface Memory {
  readonly step: Float64Array;
  readonly change: Float64Array;
  readonly curvature: number;
}

const MEMORY = 6;
/** The share of the gain that the slope promises, which a step must bring. */
const LEAST_GAIN = 1e-4;
const MOST_HALVINGS = 40;
/** So many steps in a row must gain next to nothing. */
const PATIENCE = 5;

function descentFrom(
  gradient: Float64Array,
  memories: readonly Memory[],
  firstStep: number,
): Float64Array {
  const last = memories.at(-1);
  if (!last) return scaled(gradient, -firstStep / (Math.sqrt(dotOf(gradient, gradient)) || 1));
  const rest = scaled(gradient, -1);
  const shares = memories.toReversed().map(({ step, change, curvature }) => {
    const share = dotOf(step, rest) / curvature;
    addScaled(rest, change, -share);
    return share;
  });
  return memories.reduce(
    (descent, { step, change, curvature }, index) =>
      addScaled(
        descent,
        step,
        shares[shares.length - 1 - index] - dotOf(change, descent) / curvature,
      ),
    scaled(rest, last.curvature / dotOf(last.change, last.change)),
  );
}

/** Limited-memory BFGS, which halves a step until it gains. `tolerance` is a gain that is not worth a step. */
export function minimize(
  smooth: Smooth,
  start: Float64Array,
  { steps, firstStep, tolerance }: { steps: number; firstStep: number; tolerance: number },
) {
  let now = { point: start, ...smooth(start) };
  let memories: Memory[] = [];
  for (let count = 0, idle = 0; count < steps && idle < PATIENCE; count++) {
    let step = descentFrom(now.gradient, memories, firstStep);
    const tryStep = () => {
      const point = addScaled(now.point.slice(), step);
      return { point, ...smooth(point) };
    };
    let next = tryStep();
    for (
      let halvings = 0;
      !(next.value <= now.value + LEAST_GAIN * dotOf(step, now.gradient));
      halvings++
    ) {
      if (halvings === MOST_HALVINGS) return now;
      step = scaled(step, 0.5);
      next = tryStep();
    }
    const change = addScaled(next.gradient.slice(), now.gradient, -1);
    const curvature = dotOf(step, change);
    if (curvature > 0) memories = [...memories.slice(1 - MEMORY), { step, change, curvature }];
    idle = now.value - next.value < tolerance ? idle + 1 : 0;
    now = next;
  }
  return now;
}

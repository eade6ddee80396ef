// `min`, `max` and `step`, as HTML defines them for date and time inputs.

export interface Limits {
  min?: number;
  max?: number;
  /** Whether the range runs from `min` past midnight to `max`. */
  wraps?: boolean;
  /** The values that are allowed lie a whole number of `size` from `base`. */
  step?: { size: number; base: number };
}

/** Whether anything from `first` to `last` is in range. */
export function overlaps({ min = -Infinity, max = Infinity, wraps }: Limits, first: number, last: number): boolean {
  return wraps ? last >= min || first <= max : last >= min && first <= max;
}

/** The last value on a step that is not after `value`. */
export const stepBelow = ({ step }: Limits, value: number): number =>
  step ? step.base + Math.floor((value - step.base) / step.size) * step.size : value;

export function flagsOf(limits: Limits, value: number): ValidityStateFlags {
  const { min = -Infinity, max = Infinity } = limits;
  const isOut = !overlaps(limits, value, value);
  return {
    rangeUnderflow: isOut && value < min,
    rangeOverflow: isOut && value > max,
    stepMismatch: stepBelow(limits, value) !== value,
  };
}

/** `value` if it is allowed, or else one near it that is. */
export function allowedNear(limits: Limits, value: number): number {
  const { min = -Infinity, max = Infinity } = limits;
  const isOut = !overlaps(limits, value, value);
  if (isOut && Math.abs(value - min) <= Math.abs(value - max)) return min;
  const below = stepBelow(limits, isOut ? max : value);
  // There may be no step between midnight and the value.
  return limits.wraps && below < 0 ? min : below;
}

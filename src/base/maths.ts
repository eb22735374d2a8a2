export function clamp(value: number, low: number, high: number): number {
  return Math.max(low, Math.min(high, value));
}

/** `base ** exponent` for a base of 0 or more. The operator's last digit differs between versions of Node; exp and log do not. */
export function power(base: number, exponent: number): number {
  return Math.exp(exponent * Math.log(base));
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** Follows `value` while it is small, and levels off smoothly at `most`, or at `-least`. */
export function saturating(value: number, most: number, least: number = most): number {
  const limit = value > 0 ? most : least;
  return limit * Math.tanh(value / limit);
}

/** How far a figure is below a bound, setting in smoothly over `ease`. */
export function below(bound: number, value: number, ease: number): number {
  const short = Math.max(0, bound - value);
  return short ** 2 / (short + ease);
}

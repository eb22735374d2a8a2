/** `base ** exponent` for a base of 0 or more. The operator's last digit differs between versions of Node; exp and log do not. */
export function power(base: number, exponent: number): number {
  return Math.exp(exponent * Math.log(base));
}

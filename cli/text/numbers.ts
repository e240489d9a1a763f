/** Puts a small decimal in scientific notation. Every digit is kept, so a bound stays a bound. */
export function compactDecimal(decimal: string): string {
  const match = /^(-?)0\.(0{3,})(\d)(\d*)$/.exec(decimal);
  if (!match) return decimal;
  const [, sign, zeros, first, rest] = match;
  const mantissa = rest ? `${first}.${rest}` : first;
  return `${sign}${mantissa}e-${zeros.length + 1}`;
}

/** An interval in brackets, or one number if its ends are equal. */
export function intervalText([lower, upper]: readonly [string, string]): string {
  if (lower === upper) return compactDecimal(lower);
  return `[${compactDecimal(lower)}, ${compactDecimal(upper)}]`;
}

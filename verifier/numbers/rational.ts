// Exact rationals. The type hides the parts of fraction.js that would silently approximate a JavaScript number.
import Fraction from 'fraction.js';
import { quote, readText } from '../reading/json.ts';
import { limitInput } from '../reading/limits.ts';
import { expectInput } from '../refusal.ts';

/** s·n/d in lowest terms, where the sign s is 1 or −1. */
export interface Rational {
  readonly s: bigint;
  readonly n: bigint;
  readonly d: bigint;
  add(other: Rational): Rational;
  sub(other: Rational): Rational;
  mul(other: Rational): Rational;
  div(other: Rational): Rational;
  neg(): Rational;
  compare(other: Rational): number;
  toFraction(): string;
}

export const rational = (numerator: bigint, denominator = 1n): Rational => new Fraction(numerator, denominator);

export const [ZERO, ONE, TWO] = [0n, 1n, 2n].map((integer) => rational(integer));

export const isUnitFraction = (value: Rational): boolean => value.compare(ZERO) >= 0 && value.compare(ONE) <= 0;

export const powerOfTen = (exponent: number): Rational =>
  exponent < 0 ? rational(1n, 10n ** BigInt(-exponent)) : rational(10n ** BigInt(exponent));

/** Reads `-3`, `0.25`, `1e-5` or `14/15`. */
export function readRational(value: unknown, what: string): Rational {
  const text = readText(value, what);
  limitInput('numberLength', text.length, `${what} is longer than # characters`);
  const quotient = /^(-?\d+)\/(0*[1-9]\d*)$/.exec(text);
  if (quotient) return rational(BigInt(quotient[1]), BigInt(quotient[2]));
  const decimal = /^(-?(?=\.?\d)\d*)(?:\.(\d*))?(?:[eE]([+-]?\d+))?$/.exec(text);
  expectInput(decimal !== null, `${what} must be a decimal or a fraction p/q, not ${quote(text)}`);
  const [, whole, places = '', exponent = '0'] = decimal;
  limitInput('decimalExponent', Math.abs(Number(exponent)), `${what} has an exponent beyond #`);
  return rational(BigInt(whole + places)).mul(powerOfTen(Number(exponent) - places.length));
}

export const floor = ({ s, n, d }: Rational): bigint => (s > 0n ? n / d : -((n + d - 1n) / d));

/** A decimal with at most `digits` significant digits, at or below the value for `down`, at or above it for `up`. */
export function decimalText(value: Rational, direction: 'down' | 'up', digits = 10): string {
  let places = digits - value.n.toString().length + value.d.toString().length;
  if (floor(rational(value.n, value.d).mul(powerOfTen(places))).toString().length > digits) places--;
  places = Math.max(places, 0);
  const scaled = value.mul(powerOfTen(places));
  const integer = direction === 'down' ? floor(scaled) : -floor(scaled.neg());
  const text = (integer < 0n ? -integer : integer).toString().padStart(places + 1, '0');
  const fraction = text.slice(text.length - places).replace(/0+$/, '');
  return `${integer < 0n ? '-' : ''}${text.slice(0, text.length - places)}${fraction && `.${fraction}`}`;
}

/** The exact value as text: a decimal if there is a short one, else p/q. */
export function exactText(value: Rational): string {
  const decimal = decimalText(value, 'down', 60);
  return decimal === decimalText(value, 'up', 60) && decimal.length < 100 ? decimal : value.toFraction();
}

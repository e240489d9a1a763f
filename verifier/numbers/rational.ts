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

export const ZERO = rational(0n);
export const ONE = rational(1n);
export const TWO = rational(2n);

/** Whether 0 ≤ value ≤ 1. */
export const isInUnitInterval = (value: Rational): boolean => value.compare(ZERO) >= 0 && value.compare(ONE) <= 0;

export function powerOfTen(exponent: number): Rational {
  const power = 10n ** BigInt(Math.abs(exponent));
  return exponent < 0 ? rational(1n, power) : rational(power);
}

const QUOTIENT = /^(-?\d+)\/(0*[1-9]\d*)$/;

/** The whole part with its sign, the places after the point, and the exponent. There is at least one digit. */
const DECIMAL = /^(-?(?=\.?\d)\d*)(?:\.(\d*))?(?:[eE]([+-]?\d+))?$/;

/** Reads `-3`, `0.25`, `1e-5` or `14/15`. */
export function readRational(value: unknown, what: string): Rational {
  const text = readText(value, what);
  limitInput('numberLength', text.length, `${what} is longer than # characters`);
  const quotient = QUOTIENT.exec(text);
  if (quotient) {
    const [, numerator, denominator] = quotient;
    return rational(BigInt(numerator), BigInt(denominator));
  }
  const decimal = DECIMAL.exec(text);
  expectInput(decimal !== null, `${what} must be a decimal or a fraction p/q, not ${quote(text)}`);
  const [, whole, places = '', exponent = '0'] = decimal;
  limitInput('decimalExponent', Math.abs(Number(exponent)), `${what} has an exponent beyond #`);
  const significand = rational(BigInt(whole + places));
  return significand.mul(powerOfTen(Number(exponent) - places.length));
}

/** The greatest integer at or below the value. */
export const floor = ({ s, n, d }: Rational): bigint => (s > 0n ? n / d : -((n + d - 1n) / d));

const ceiling = (value: Rational): bigint => -floor(value.neg());

const countDigits = (natural: bigint): number => natural.toString().length;

/** How many places after the point give `digits` significant digits. */
function placesFor({ n, d }: Rational, digits: number): number {
  const estimate = digits - countDigits(n) + countDigits(d);
  const leading = floor(rational(n, d).mul(powerOfTen(estimate)));
  const places = countDigits(leading) > digits ? estimate - 1 : estimate;
  return Math.max(places, 0);
}

/** integer/10^places as a decimal, without zeros at its end. */
function withPoint(integer: bigint, places: number): string {
  const sign = integer < 0n ? '-' : '';
  const magnitude = integer < 0n ? -integer : integer;
  const text = magnitude.toString().padStart(places + 1, '0');
  const whole = text.slice(0, text.length - places);
  const fraction = text.slice(text.length - places).replace(/0+$/, '');
  return fraction === '' ? `${sign}${whole}` : `${sign}${whole}.${fraction}`;
}

/** A decimal with at most `digits` significant digits, at or below the value for `down`, at or above it for `up`. */
export function decimalText(value: Rational, direction: 'down' | 'up', digits = 10): string {
  const places = placesFor(value, digits);
  const scaled = value.mul(powerOfTen(places));
  const rounded = direction === 'down' ? floor(scaled) : ceiling(scaled);
  return withPoint(rounded, places);
}

/** The exact value as text: a decimal if there is a short one, else p/q. */
export function exactText(value: Rational): string {
  const decimal = decimalText(value, 'down', 60);
  const isExact = decimal === decimalText(value, 'up', 60);
  return isExact && decimal.length < 100 ? decimal : value.toFraction();
}

// The rotation of one qubit, as the integer quaternion of a certificate and as Euler angles.
import { STATE_SCALE } from '../../verifier/energy/rotations.ts';

/** A number in [−1, 1] as the integer of a state. Adding zero turns −0 into 0. */
export const toInteger = (value: number): number => Math.round(STATE_SCALE * value) + 0;

/** The inner product in three dimensions. */
export const dot3 = (a: readonly number[], b: readonly number[]): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

/** The frame that takes the z axis to the direction [x, y, z], after turning by `phase` about it. */
export function frameOf([x, y, z]: readonly number[], phase = 0): number[] {
  const polar = Math.atan2(Math.hypot(x, y), z);
  const azimuth = Math.atan2(y, x);
  const cos = Math.cos(polar / 2);
  const sin = Math.sin(polar / 2);
  const sum = (azimuth + phase) / 2;
  const difference = (azimuth - phase) / 2;
  const quaternion = [
    cos * Math.cos(sum),
    -sin * Math.sin(difference),
    sin * Math.cos(difference),
    cos * Math.sin(sum),
  ];
  return quaternion.map(toInteger);
}

/** Opposite spins along z, turned about it so that a rotation by θ gives their edge the energy 2 + 2·sin θ. */
export const OPPOSITE_FRAMES = [
  [1, 0, 0, 1],
  [0, 1, 0, 0],
];

/** θ, φ and λ of Rz(φ)·Ry(θ)·Rz(λ). */
export function eulerAngles([a, b, c, d]: readonly number[]): number[] {
  const polar = 2 * Math.atan2(Math.hypot(b, c), Math.hypot(a, d));
  const sum = Math.atan2(d, a);
  const difference = Math.atan2(-b, c);
  return [polar, sum + difference, sum - difference];
}

/** An edge's angle as the integer of a certificate. */
export const encodeAngle = (angle: number): number => toInteger(Math.tan(angle / 2));

/** The angle that an integer of a certificate stands for. */
export const decodeAngle = (encoded: number): number => 2 * Math.atan(encoded / STATE_SCALE);

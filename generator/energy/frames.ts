// The rotation of one qubit, as the integer quaternion of a certificate and as Euler angles.
import { STATE_SCALE } from '../../verifier/energy/state.ts';

export const dot3 = (a: readonly number[], b: readonly number[]): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

/** Takes the z axis to the direction of `bloch`, after turning by `phase` about it. */
export function frameOf([x, y, z]: readonly number[], phase = 0): number[] {
  const [polar, azimuth] = [Math.atan2(Math.hypot(x, y), z), Math.atan2(y, x)];
  const [cos, sin, sum, difference] = [
    Math.cos(polar / 2),
    Math.sin(polar / 2),
    (azimuth + phase) / 2,
    (azimuth - phase) / 2,
  ];
  const quaternion = [
    cos * Math.cos(sum),
    -sin * Math.sin(difference),
    sin * Math.cos(difference),
    cos * Math.sin(sum),
  ];
  return quaternion.map((entry) => Math.round(entry * STATE_SCALE) + 0);
}

/** θ, φ and λ of Rz(φ)·Ry(θ)·Rz(λ). */
export function eulerAngles([a, b, c, d]: readonly number[]): number[] {
  const [sum, difference] = [Math.atan2(d, a), Math.atan2(-b, c)];
  return [2 * Math.atan2(Math.hypot(b, c), Math.hypot(a, d)), sum + difference, sum - difference];
}

export const encodeAngle = (angle: number): number => Math.round(STATE_SCALE * Math.tan(angle / 2)) + 0;

export const decodeAngle = (encoded: number): number => 2 * Math.atan(encoded / STATE_SCALE);

// Reference computations that share no code with the verifier.
import { Decimal } from 'decimal.js';
import { EigenvalueDecomposition, Matrix } from 'ml-matrix';

export const Precise = Decimal.clone({ precision: 70 });

/** A fraction or a decimal, or a value of fraction.js. */
export function precise(value) {
  const [n, d = '1'] = (value.toFraction && !Decimal.isDecimal(value) ? value.toFraction() : String(value)).split('/');
  return new Precise(n).div(d);
}

/** By its series, or near 1 by the closed form. */
export function hyp(z) {
  if (z.lt(0) || z.gt(1)) return new Precise(NaN);
  if (z.gt(0.5))
    return z
      .times(2)
      .minus(1)
      .times(z.sqrt().asin())
      .plus(z.minus(z.times(z)).sqrt())
      .times(0.75)
      .div(z.times(z.sqrt()));
  let [sum, term] = [new Precise(0), new Precise(1)];
  for (let k = 0; term.gt(1e-66); k++)
    [sum, term] = [
      sum.plus(term),
      term
        .times(z)
        .times((k + 0.5) ** 2)
        .div((k + 2.5) * (k + 1)),
    ];
  return sum;
}

/** λmax(H_G) from the dense matrix on the strings of middle weight. Edges are [u, v, weight]. */
export function largestEigenvalue(n, edges) {
  const strings = [...Array(1 << n).keys()].filter((z) => z.toString(2).replaceAll('0', '').length === n >> 1);
  const matrix = Matrix.zeros(strings.length, strings.length);
  strings.forEach((z, row) => {
    for (const [u, v, weight = 1] of edges) {
      const column = strings.indexOf(((z >> u) & 1) === ((z >> v) & 1) ? z : z ^ (1 << u) ^ (1 << v));
      const twice = 2 * precise(weight).toNumber();
      matrix.set(row, row, matrix.get(row, row) + twice);
      matrix.set(row, column, matrix.get(row, column) - twice);
    }
  });
  return Math.max(...new EigenvalueDecomposition(matrix, { assumeSymmetric: true }).realEigenvalues);
}

/** The edges of a graph given as rows of bits. */
export const edgesOf = (graph) =>
  graph.flatMap((row, v) => graph.flatMap((_, u) => (u < v && (row >> u) & 1 ? [[u, v]] : [])));

export function rowsOf(n, edges) {
  const rows = Array(n).fill(0);
  for (const [u, v] of edges) [rows[u], rows[v]] = [rows[u] | (1 << v), rows[v] | (1 << u)];
  return rows;
}

export const cycle = (n) => Array.from({ length: n }, (_, i) => (i + 1 < n ? [i, i + 1] : [0, i]));

/** c(H, n) of (3.6). */
export const exactC = (graph) => largestEigenvalue(graph.length, edgesOf(graph)) / 2 - edgesOf(graph).length;

/** A state vector, with complex numbers as [re, im]. */
export class Simulator {
  constructor(n) {
    this.amplitudes = Array.from({ length: 1 << n }, (_, z) => [z === 0 ? 1 : 0, 0]);
  }

  /** Applies [[a, b], [c, d]] to a qubit, where the control, if any, is 1. */
  gate(qubit, [[a, b], [c, d]], control = undefined) {
    const mix = ([p, q], [r, s], [t, u], [v, w]) => [p * r - q * s + t * v - u * w, p * s + q * r + t * w + u * v];
    const old = this.amplitudes;
    this.amplitudes = old.map((amplitude, z) => {
      if (control !== undefined && !((z >> control) & 1)) return amplitude;
      const [zero, one] = [old[z & ~(1 << qubit)], old[z | (1 << qubit)]];
      return (z >> qubit) & 1 ? mix(c, zero, d, one) : mix(a, zero, b, one);
    });
  }

  /** exp(iθ·X_u·X_v/2) */
  rotate(u, v, theta) {
    const [cos, sin, old] = [Math.cos(theta / 2), Math.sin(theta / 2), this.amplitudes];
    this.amplitudes = old.map(([re, im], z) => {
      const [otherRe, otherIm] = old[z ^ (1 << u) ^ (1 << v)];
      return [cos * re - sin * otherIm, cos * im + sin * otherRe];
    });
  }

  get norm() {
    return this.amplitudes.reduce((sum, [re, im]) => sum + re * re + im * im, 0);
  }

  energy(edges) {
    const swap = (u, v) =>
      this.amplitudes.reduce((sum, [re, im], z) => {
        const other = this.amplitudes[((z >> u) & 1) === ((z >> v) & 1) ? z : z ^ (1 << u) ^ (1 << v)];
        return sum + re * other[0] + im * other[1];
      }, 0);
    return edges.reduce((sum, [u, v, weight = 1]) => sum + 2 * precise(weight).toNumber() * (1 - swap(u, v)), 0);
  }
}

const real = (rows) => rows.map((row) => row.map((entry) => [entry, 0]));
const phase = (angle, size = 1) => [size * Math.cos(angle), size * Math.sin(angle)];
const GATES = {
  x: () =>
    real([
      [0, 1],
      [1, 0],
    ]),
  h: () =>
    real([
      [Math.SQRT1_2, Math.SQRT1_2],
      [Math.SQRT1_2, -Math.SQRT1_2],
    ]),
  rz: (angle) => [
    [phase(-angle / 2), [0, 0]],
    [[0, 0], phase(angle / 2)],
  ],
  U: (theta, phi, lambda) => [
    [phase(0, Math.cos(theta / 2)), phase(lambda, -Math.sin(theta / 2))],
    [phase(phi, Math.sin(theta / 2)), phase(phi + lambda, Math.cos(theta / 2))],
  ],
};

/** Runs the part of OpenQASM 3 that we write, and throws on anything else. */
export function runCircuit(text) {
  const [version, include, register, ...gates] = text
    .trim()
    .split('\n')
    .filter((line) => !line.startsWith('//'));
  if (version + include !== 'OPENQASM 3.0;include "stdgates.inc";') throw new Error('not OpenQASM 3');
  const simulator = new Simulator(Number(/^qubit\[(\d+)\] q;$/.exec(register)[1]));
  for (const line of gates) {
    const [, name, angles = '', first, second] = /^(\w+)(?:\((.*)\))? q\[(\d+)\](?:, q\[(\d+)\])?;$/.exec(line);
    if (name === 'cx') simulator.gate(Number(second), GATES.x(), Number(first));
    else simulator.gate(Number(first), GATES[name](...angles.split(',').map(Number)));
  }
  return simulator;
}

/** The state of a certificate, as docs/energy-certificates.md defines it. */
export function prepareState(n, edges, { frames, singlets, angles }) {
  const simulator = new Simulator(n);
  angles.forEach((angle, e) => simulator.rotate(edges[e][0], edges[e][1], 2 * Math.atan(angle / 2 ** 24)));
  const paired = singlets.flatMap((e) => edges[e].slice(0, 2));
  for (const [u, v] of singlets.map((e) => edges[e])) {
    for (const [qubit, gate, control] of [
      [u, 'x'],
      [v, 'x'],
      [u, 'h'],
      [v, 'x', u],
    ])
      simulator.gate(qubit, GATES[gate](), control);
  }
  frames.forEach((frame, v) => {
    const [a, b, c, d] = frame.map((entry) => entry / Math.hypot(...frame));
    if (!paired.includes(v))
      simulator.gate(v, [
        [
          [a, -d],
          [-c, -b],
        ],
        [
          [c, -b],
          [a, d],
        ],
      ]);
  });
  return simulator;
}

const permutationsOf = (items) =>
  items.length === 0
    ? [[]]
    : items.flatMap((item, i) => permutationsOf(items.toSpliced(i, 1)).map((rest) => [item, ...rest]));

/** The edges of each connected graph on a few vertices, once up to isomorphism. */
export function connectedGraphs(n) {
  const pairs = edgesOf(Array(n).fill(2 ** n - 1));
  const bitOf = (u, v) => 1 << ((Math.max(u, v) * (Math.max(u, v) - 1)) / 2 + Math.min(u, v));
  const permutations = permutationsOf([...Array(n).keys()]);
  const seen = new Uint8Array(1 << pairs.length);
  const graphs = [];
  for (let mask = 0; mask < seen.length; mask++) {
    if (seen[mask]) continue;
    const edges = pairs.filter(([u, v]) => mask & bitOf(u, v));
    for (const image of permutations) seen[edges.reduce((sum, [u, v]) => sum | bitOf(image[u], image[v]), 0)] = 1;
    const rows = rowsOf(n, edges);
    const reached = new Set([0]);
    for (const u of reached) rows.forEach((row, v) => (row >> u) & 1 && reached.add(v));
    if (reached.size === n) graphs.push(edges);
  }
  return graphs;
}

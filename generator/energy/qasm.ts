import type { State } from '../../verifier/energy/state.ts';
import type { GraphData } from '../witness-formats.ts';
import { decodeAngle, eulerAngles } from './frames.ts';

/** A label as a JSON string in plain ASCII, so that it cannot end its comment. */
const asComment = (label: string): string =>
  JSON.stringify(label).replace(/[^ -~]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);

const radians = (angle: number): string => angle.toFixed(12);

/** exp(iθ·X·X/2) on each edge. It is exp(iθ·Z·Z/2) between Hadamard gates, and all these rotations commute. */
function rotationGates(edges: GraphData['edges'], angles: State['angles']): string[] {
  const rotated = new Set<number>();
  const gates: string[] = [];
  angles.forEach((angle, e) => {
    if (angle === 0) return;
    const [u, v] = edges[e];
    rotated.add(u);
    rotated.add(v);
    gates.push(`cx q[${u}], q[${v}];`, `rz(${radians(-decodeAngle(angle))}) q[${v}];`, `cx q[${u}], q[${v}];`);
  });
  const hadamards = [...rotated].map((v) => `h q[${v}];`);
  return [...hadamards, ...gates, ...hadamards];
}

const singletGates = (u: number, v: number): string[] => [
  `x q[${u}];`,
  `x q[${v}];`,
  `h q[${u}];`,
  `cx q[${u}], q[${v}];`,
];

const frameGate = (frame: readonly number[], v: number): string =>
  `U(${eulerAngles(frame).map(radians).join(', ')}) q[${v}];`;

/** An OpenQASM 3 circuit that prepares the state from |0…0⟩, up to a global phase. */
export function stateCircuit(
  { vertices, edges }: GraphData,
  labels: readonly string[],
  { frames, singlets, angles }: State,
): string {
  const lines = [
    'OPENQASM 3.0;',
    'include "stdgates.inc";',
    ...labels.map((label, v) => `// q[${v}] is vertex ${asComment(label)}`),
    `qubit[${vertices}] q;`,
    ...rotationGates(edges, angles),
  ];
  const paired = new Set<number>();
  for (const e of singlets) {
    const [u, v] = edges[e];
    lines.push(...singletGates(u, v));
    paired.add(u);
    paired.add(v);
  }
  frames.forEach((frame, v) => {
    if (!paired.has(v)) lines.push(frameGate(frame, v));
  });
  return `${lines.join('\n')}\n`;
}

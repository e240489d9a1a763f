import type { State } from '../../verifier/energy/state.ts';
import type { GraphData } from '../witness-formats.ts';
import { decodeAngle, eulerAngles } from './frames.ts';

/** A label as a JSON string in plain ASCII, so that it cannot end its comment. */
const asComment = (label: string): string =>
  JSON.stringify(label).replace(/[^ -~]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);

const radians = (angle: number): string => angle.toFixed(12);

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
  ];
  const rotated = angles.flatMap((angle, e) =>
    angle === 0 ? [] : [{ u: edges[e][0], v: edges[e][1], angle: decodeAngle(angle) }],
  );
  // exp(iθ·X·X/2) is exp(iθ·Z·Z/2) between Hadamard gates, and all these rotations commute.
  const hadamards = [...new Set(rotated.flatMap(({ u, v }) => [u, v]))].map((v) => `h q[${v}];`);
  lines.push(...hadamards);
  for (const { u, v, angle } of rotated)
    lines.push(`cx q[${u}], q[${v}];`, `rz(${radians(-angle)}) q[${v}];`, `cx q[${u}], q[${v}];`);
  lines.push(...hadamards);
  const paired = singlets.map((e) => edges[e]);
  for (const [u, v] of paired) lines.push(`x q[${u}];`, `x q[${v}];`, `h q[${u}];`, `cx q[${u}], q[${v}];`);
  frames.forEach((frame, v) => {
    if (!paired.some((edge) => edge[0] === v || edge[1] === v))
      lines.push(`U(${eulerAngles(frame).map(radians).join(', ')}) q[${v}];`);
  });
  return `${lines.join('\n')}\n`;
}

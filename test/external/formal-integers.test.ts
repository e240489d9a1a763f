import { execFileSync } from 'node:child_process';
import { copyFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { packagePath } from '../../generator/package-root.ts';
import { scratch } from '../support/command-line.ts';

const VALUES = [0n, 1n, 2n, 62n, 63n, 64n, 0x1e3779b97f4a7c15n, 2n ** 62n - 1n, 2n ** 62n, 2n ** 63n - 1n];

const asNumber = (test) => `if ${test} then 1 else 0`;

/** Each operation of uint63.ml on a and b: in OCaml, and in Coq. */
const OPERATIONS = [
  ['add a b', 'a + b'],
  ['sub a b', 'a - b'],
  ['mul a b', 'a * b'],
  ['div a b', 'a / b'],
  ['l_and a b', 'a land b'],
  ['l_or a b', 'a lor b'],
  ['l_xor a b', 'a lxor b'],
  ['l_sl a b', 'a << b'],
  ['l_sr a b', 'a >> b'],
  [asNumber('equal a b'), asNumber('a =? b')],
  [asNumber('lt a b'), asNumber('a <? b')],
  [asNumber('les a b'), asNumber('PrimInt63.lesb a b')],
  ['1 + compare a b', 'match Uint63.compare a b with Lt => 0 | Eq => 1 | Gt => 2 end'],
];

const IN_OCAML = `open Uint63
let values = [${VALUES.map((value) => `0x${value.toString(16)}`).join('; ')}]
let results a b = [${OPERATIONS.map(([ocaml]) => `(${ocaml})`).join('; ')}]
let () = List.iter (Printf.printf "%u ") (List.concat_map (fun a -> List.concat_map (results a) values) values)`;

const IN_COQ = `From Coq Require Import List Uint63. Import ListNotations. Open Scope uint63_scope.
Set Printing Depth 100000.
Definition values := [${VALUES.join('; ')}].
Definition results a b := [${OPERATIONS.map(([, coq]) => coq).join('; ')}].
Compute flat_map (fun a => flat_map (results a) values) values.\n`;

test("the extracted checker's machine integers agree with those of Coq's kernel", () => {
  const path = scratch();
  const output = (program, ...args) => execFileSync(program, args, { cwd: path(), encoding: 'utf8' });
  copyFileSync(packagePath('formal', 'extraction', 'uint63.ml'), path('uint63.ml'));
  writeFileSync(path('results.ml'), IN_OCAML);
  writeFileSync(path('Results.v'), IN_COQ);
  output('ocamlopt', '-o', 'results', 'uint63.ml', 'results.ml');
  const expected = output('coqc', 'Results.v').match(/\b\d+\b/g);
  expect(expected).toHaveLength(VALUES.length ** 2 * OPERATIONS.length);
  expect(output(path('results')).match(/\d+/g)).toEqual(expected);
});

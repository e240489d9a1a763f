// Writes the text of a level-2 census as Coq files, which run the checker of formal/census/ on it in Coq's kernel.
import { expectInput } from '../../verifier/refusal.ts';

/** The layout of formal/census/Packed.v. */
const CHARACTERS_PER_WORD = 9;
const WORDS_PER_ROW = 8;
/** Coq's stack limits the nesting in a piece, and its memory the length of a file. */
const ROWS_PER_PIECE = 128;
const PIECES_PER_FILE = 100;

function groups<T>(items: readonly T[], size: number): T[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, i) => items.slice(i * size, (i + 1) * size));
}

function packedRows(text: string): string[] {
  const word = (start: number): string => {
    const characters = [...text.slice(start, start + CHARACTERS_PER_WORD)];
    return `0x${characters.reduceRight((high, char) => 128n * high + BigInt(char.charCodeAt(0)), 0n).toString(16)}`;
  };
  return Array.from({ length: Math.ceil(text.length / (CHARACTERS_PER_WORD * WORDS_PER_ROW)) }, (_, row) =>
    Array.from({ length: WORDS_PER_ROW }, (_, i) => word((row * WORDS_PER_ROW + i) * CHARACTERS_PER_WORD)).join(' '),
  );
}

function partFile(pieces: string[][]): string {
  const term = (rows: string[]): string =>
    `${rows.map((row) => `(Words ${row}\n`).join('')}Stop${')'.repeat(rows.length)}`;
  return [
    '(* Written by qmc-cert: part of the text of a census. *)',
    'From Coq Require Import List Uint63.',
    'From QMC Require Import census.Packed.',
    'Import ListNotations.',
    ...pieces.map((rows, i) => `Definition piece${i} := ${term(rows)}.`),
    `Definition pieces := [${pieces.map((_, i) => `piece${i}`).join('; ')}].\n`,
  ].join('\n');
}

function runFile(parts: string[], size: number): string {
  return `(* Written by qmc-cert from a level-2 census of size ${size}: the checker accepts its text. *)
From Coq Require Import List.
From QMC Require Import Statement algebra.Interface.
From QMC Require Import census.Outcome census.Checker census.CheckerSound census.Packed.
${parts.map((part) => `Require ${part}.`).join('\n')}

Definition lines := lines_of (${parts.map((part) => `${part}.pieces`).join(' ++ ')}).

(* The kernel runs the checker at Qed. *)
Theorem accepted : check lines = Ok ${size}%nat.
Proof. vm_cast_no_check (eq_refl (Ok ${size}%nat)). Qed.

Theorem census : census_up_to ${size + 1}.
Proof. exact (proj2 (check_sound lines ${size} accepted)). Qed.
`;
}

function theoremFile(run: string, size: number): string {
  return `(* Written by qmc-cert from a level-2 census of size ${size}. Statement.v defines the terms of the theorem. *)
From QMC Require Import Statement algebra.MatchingBounds.
Require ${run}.

Theorem matching_bound : forall s, (s <= ${size + 1})%nat -> sum_at_most s 2 (half_floor s).
Proof. exact (census_settles ${size + 1} ${run}.census). Qed.

Print Assumptions matching_bound.
`;
}

export interface CoqModule {
  /** Of the file, without `.v`. */
  readonly name: string;
  readonly text: string;
}

/**
 * The files of a census, with the theorem in the last, which is called `name`. They find each other in the folder
 * where Coq runs, or else under the logical path `library`.
 */
export function censusToCoq(text: string, size: number, name: string, library?: string): CoqModule[] {
  expectInput(/^[\t\n\r -~]*$/.test(text), 'a census must be ASCII text');
  const parts = groups(groups(packedRows(text), ROWS_PER_PIECE), PIECES_PER_FILE).map((pieces, i) => ({
    name: `${name}_part${i + 1}`,
    text: partFile(pieces),
  }));
  const path = (module: string): string => (library === undefined ? module : `${library}.${module}`);
  const partPaths = parts.map((part) => path(part.name));
  const run = { name: `${name}_run`, text: runFile(partPaths, size) };
  return [...parts, run, { name, text: theoremFile(path(run.name), size) }];
}

import { expect, test } from 'vitest';
import { readAssumptions, refuseUnproved } from '../../scripts/formal/axioms.js';

test.each([
  'Lemma a : False. Admitted.',
  'Axiom a : False.',
  'Local Parameter a : False.',
  'Unset Guard Checking.',
  '#[bypass_check(guard)] Fixpoint f (n : nat) : False := f n.',
  'Definition a := "(*". Lemma b : False. admit.',
])('npm run formal refuses %s', (source) => {
  expect(() => refuseUnproved('A.v', `(* two\nlines *)\n${source}`)).toThrow(/^A\.v:3: .* is not allowed$/);
});

test('those words may stand in comments and strings', () => {
  expect(() => refuseUnproved('A.v', '(* No (* nested *) Axiom. *) Definition a := "admit".')).not.toThrow();
});

test("only the standard library's axioms for reals and machine numbers are allowed", () => {
  const allowed = 'Axioms:\nClassical_Prop.classic\n  : forall P : Prop, P \\/ ~ P\nPrimInt63.int : Set\n';
  expect(readAssumptions('t', allowed)).toEqual({ real: ['Classical_Prop.classic'], machine: ['PrimInt63.int'] });
  expect(readAssumptions('t', 'Closed under the global context\n')).toEqual({ real: [], machine: [] });
  for (const other of ['Eqdep.Eq_rect_eq.eq_rect_eq : False', 'A.f is assumed to be guarded.', 'Section Variables:'])
    expect(() => readAssumptions('t', `${allowed}${other}\n`)).toThrow('t rests on what is not allowed');
});

import { mkdirSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { packagePath } from '../../generator/package-root.ts';
import { runNode, scratch } from '../support/command-line.ts';

const script = (name) => JSON.stringify(pathToFileURL(packagePath('scripts', 'formal', name)).href);

/** The steps of `npm run formal`, for a development of two files. */
const STEPS = `
import { describeTheorems } from ${script('axioms.js')};
import { compile, copySources } from ${script('compile.js')};
import { requireAllProved } from ${script('propositions.js')};
import { main } from ${script('tools.js')};
await main(async () => {
  copySources();
  await compile(['formal/Proved.v']);
  console.log(await describeTheorems('formal/Proved.v'));
  console.log(await requireAllProved('formal/Stated.v', 'formal/Proved.v'));
});`;

const STATED = 'Definition helper (n : nat) := n = n. Definition first := helper 1. Definition second := helper 2.';
const FIRST = 'Theorem first : Stated.first. Proof. reflexivity. Qed.';
const SECOND = 'Theorem second : Stated.second. Proof. reflexivity. Qed.';

function build(path, stated, proved) {
  mkdirSync(path('formal'), { recursive: true });
  writeFileSync(path('formal', 'Stated.v'), `${stated}\n`);
  writeFileSync(path('formal', 'Proved.v'), `From QMC Require Stated.\n${proved}\n`);
  return runNode(['--input-type=module', '-e', STEPS], { cwd: path() });
}

const failure = (reason) => ({ status: 1, stderr: expect.stringContaining(reason) });

test('a proof is checked again when its statement changes, and only then', () => {
  const path = scratch();
  const proved = `${FIRST} ${SECOND}`;
  expect(build(path, STATED, proved)).toMatchObject({ status: 0, stdout: expect.stringContaining('all 2 propos') });
  expect(build(path, STATED, proved)).toMatchObject({ status: 0, stderr: '' });
  expect(build(path, STATED.replace('helper 2', '1 = 2'), proved)).toMatchObject(failure('failed on formal/Proved.v'));
});

test.each([
  ['is missing', '', 'must prove each proposition'],
  ['says something else', 'Theorem second : True. Proof. easy. Qed.', 'must prove each proposition'],
  ['has a hidden hypothesis', 'Theorem second {x : False} : Stated.second. Proof. easy. Qed.', 'must prove each'],
  ['is declared as a Fact', 'Hypothesis x : False. Fact second : Stated.second. Proof. case x. Qed.', 'as a Theorem'],
  [
    'rests on another axiom',
    'Require ProofIrrelevance. Theorem second : Stated.second. ' +
      'Proof. pose proof ProofIrrelevance.proof_irrelevance. reflexivity. Qed.',
    'second rests on what is not allowed',
  ],
])('the build fails if a theorem %s', (_, second, reason) => {
  expect(build(scratch(), STATED, `${FIRST} ${second}`)).toMatchObject(failure(reason));
});

test.each(['check.js', 'checker.js'])('without Coq, %s names the Debian packages', (script) => {
  expect(runNode([`scripts/formal/${script}`], { cwd: packagePath(), env: { PATH: scratch()() } })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('apt-get install coq libcoq-interval ocaml'),
  });
});

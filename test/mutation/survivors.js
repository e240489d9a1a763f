// Gives the score of Stryker's last run, and fails if a mutant survived that survivors/ does not account for.
//
// The lists there give each mutant that no test detects, with the reason why it cannot let a false statement through.
// A mutant is shown amid its code as ⟦original → replacement⟧. The reasons and these kinds are model-labelled:
//
//   equivalent    The result is the same on every input.
//   speed         Only time or memory changes.
//   still sound   A result may change, but what is accepted is still proved.
//   text          Only a message changes.
//   no input      It skips a check on constants, which passes.
import { readdirSync, readFileSync } from 'node:fs';
import { parse } from 'yaml';

const CONTEXT = 24;
const LISTS = new URL('survivors/', import.meta.url);

const short = (text) => (text.length > 70 ? `${text.slice(0, 70)}…` : text);

/** A mutant amid its code, with no line number, so that an edit elsewhere keeps its name. */
function nameOf({ location: { start, end }, replacement }, lines) {
  const [first, last] = [lines[start.line - 1], lines[end.line - 1]];
  const original =
    start.line === end.line ? first.slice(start.column - 1, end.column - 1) : `${first.slice(start.column - 1)} …`;
  const [before, after] = [
    first.slice(0, start.column - 1).slice(-CONTEXT),
    last.slice(end.column - 1).slice(0, CONTEXT),
  ];
  return `${before}⟦${short(original)} → ${short(replacement.replace(/\s+/g, ' '))}⟧${after}`.trim();
}

/** In the order of the code. Mutants that look alike are numbered, since only one of them may be harmless. */
function named({ source, mutants }) {
  const byPlace = ({ location: { start: a } }, { location: { start: b } }) => a.line - b.line || a.column - b.column;
  const all = mutants.toSorted(byPlace).map((mutant) => ({ ...mutant, name: nameOf(mutant, source.split('\n')) }));
  return all.map((mutant) => {
    const alike = all.filter(({ name }) => name === mutant.name);
    return alike.length > 1
      ? { ...mutant, name: `${mutant.name} (${alike.indexOf(mutant) + 1} of ${alike.length})` }
      : mutant;
  });
}

const { files } = JSON.parse(readFileSync('reports/mutation/mutation.json', 'utf8'));
const lists = readdirSync(LISTS).map((name) => parse(readFileSync(new URL(name, LISTS), 'utf8')));
const ledger = Object.assign({}, ...lists);
const counts = new Map();
const count = (what) => counts.set(what, (counts.get(what) ?? 0) + 1);

for (const [file, report] of Object.entries(files)) {
  const listed = (ledger[file] ?? []).flatMap(({ kind, mutants: names }) => names.map((name) => ({ kind, name })));
  for (const { name, status, location } of named(report)) {
    if (['Killed', 'Ignored'].includes(status)) {
      count(status);
      continue;
    }
    const index = listed.findIndex((entry) => entry.name === name);
    if (index >= 0) {
      // A mutant that is only slow runs out of time on one day and survives on another. It is never counted as detected.
      count(`Survived, ${listed.splice(index, 1)[0].kind}`);
      continue;
    }
    if (status === 'Timeout') {
      count(status);
      continue;
    }
    count('Survived, not accounted for');
    console.error(`${file}:${location.start.line} survives: ${name}`);
    process.exitCode = 1;
  }
  for (const { name } of listed) console.error(`${file} is listed, but did not survive: ${name}`);
}

const total = [...counts.values()].reduce((sum, part) => sum + part, 0) - (counts.get('Ignored') ?? 0);
const detected = (counts.get('Killed') ?? 0) + (counts.get('Timeout') ?? 0);
for (const [what, number] of [...counts].sort()) console.log(`${what}: ${number}`);
console.log(`Score: ${detected} of ${total}, or ${((100 * detected) / total).toFixed(1)}%`);

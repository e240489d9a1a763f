// Gives the score of Stryker's last run, and fails if a mutant survived that survivors.yaml does not account for.
import { readFileSync } from 'node:fs';
import { parse } from 'yaml';

const CONTEXT = 24;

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

const { files } = JSON.parse(readFileSync('reports/mutation/mutation.json', 'utf8'));
const ledger = parse(readFileSync(new URL('survivors.yaml', import.meta.url), 'utf8'));
const counts = new Map();
const count = (what) => counts.set(what, (counts.get(what) ?? 0) + 1);

for (const [file, { source, mutants }] of Object.entries(files)) {
  const listed = (ledger[file] ?? []).flatMap(({ kind, mutants: names }) => names.map((name) => ({ kind, name })));
  for (const mutant of mutants) {
    if (['Killed', 'Timeout', 'Ignored'].includes(mutant.status)) {
      count(mutant.status);
      continue;
    }
    const name = nameOf(mutant, source.split('\n'));
    const index = listed.findIndex((entry) => entry.name === name);
    count(`Survived, ${index < 0 ? 'not accounted for' : listed.splice(index, 1)[0].kind}`);
    if (index >= 0) continue;
    console.error(`${file}:${mutant.location.start.line} survives: ${name}`);
    process.exitCode = 1;
  }
  for (const { name } of listed) console.error(`${file} is listed, but did not survive: ${name}`);
}

const total = [...counts.values()].reduce((sum, part) => sum + part, 0) - (counts.get('Ignored') ?? 0);
const detected = (counts.get('Killed') ?? 0) + (counts.get('Timeout') ?? 0);
for (const [what, number] of [...counts].sort()) console.log(`${what}: ${number}`);
console.log(`Score: ${detected} of ${total}, or ${((100 * detected) / total).toFixed(1)}%`);

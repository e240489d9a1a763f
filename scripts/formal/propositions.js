// Makes sure that a file of statements promises nothing that goes unproved.
import { theoremsOf } from './axioms.js';
import { askCoq, moduleOf } from './compile.js';
import { Failure } from './tools.js';

/** In the output of `SearchPattern Prop`, the definitions that take no argument. */
export const readPropositions = (output) => [...output.matchAll(/([\w']+):\s+Prop$/gm)].map(([, name]) => name);

/** Each proposition that `statements` defines must be the type of the theorem of the same name in `theorems`. */
export async function requireAllProved(statements, theorems) {
  const stated = moduleOf(statements);
  const proved = moduleOf(theorems);
  const [found] = await askCoq(stated, [`SearchPattern Prop inside ${stated}`]);
  const names = readPropositions(found);
  if (names.length === 0) throw new Failure(`${statements} has no proposition`);
  // A proof under another keyword would escape the check of its axioms.
  const declared = theoremsOf(theorems).map(([, name]) => name);
  const missing = names.filter((name) => !declared.includes(name));
  if (missing.length > 0) {
    throw new Failure(`${theorems} must prove each proposition of ${statements} as a Theorem: ${missing.join(', ')}`);
  }
  // Without the @, Coq would leave an implicit hypothesis open, and still accept the type.
  const questions = names.map((name) => `Check (@${proved}.${name} : ${stated}.${name})`);
  try {
    await askCoq(proved, questions);
  } catch (error) {
    throw new Failure(`${theorems} must prove each proposition of ${statements}.\n${error.message}`);
  }
  return `${theorems} proves all ${names.length} propositions of ${statements}.`;
}

// How the terminal and the reports word the standing of an assumed result.
import type { Assumption } from '../../library/assumptions.ts';

export const ASSUMED_HEADING =
  'Assumed, not checked: each is proved in formal/ (this run did not run Coq), published, or neither';

/** One word for the column under ASSUMED_HEADING. */
export const standingWord = ({ status }: Assumption): string => (status === 'formal' ? 'formal/' : status);

function theoremNames({ theorems, scope }: Assumption & { status: 'formal' }): string {
  const names = theorems.join(', ');
  return scope ? `${names}, for ${scope}` : names;
}

/** The result, and the Coq theorems that prove it. */
export function withTheorems(assumption: Assumption): string {
  return assumption.status === 'formal' ? `${assumption.result}: ${theoremNames(assumption)}` : assumption.result;
}

/** The result and its standing, in words that need no heading. */
export function withStanding(assumption: Assumption): string {
  const { result } = assumption;
  switch (assumption.status) {
    case 'formal':
      return `${result}. Proved in formal/ as ${theoremNames(assumption)}; this run did not run Coq.`;
    case 'published':
      return `${result}. Published.`;
    case 'neither':
      return `${result}. Neither proved in formal/ nor published.`;
  }
}

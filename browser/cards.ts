// How the page shows one file. What comes from a certificate is only ever set as text.
import { detailRows } from '../cli/text/details.ts';
import { printable } from '../cli/text/printable.ts';
import type { Result, Verdict } from '../verifier/result.ts';
import type { ProgressMessage } from './worker.ts';

function element(tag: string, className: string, ...children: (Node | string)[]): HTMLElement {
  const node = document.createElement(tag);
  node.className = className;
  node.append(...children.map((child) => (typeof child === 'string' ? printable(child) : child)));
  return node;
}

/** The box of one file. It starts out waiting. */
export class Card {
  readonly node = document.createElement('article');
  readonly #fileName: string;

  constructor(fileName: string) {
    this.#fileName = fileName;
    this.#show('waiting');
  }

  #show(state: Verdict | 'waiting' | 'checking', ...body: Node[]): void {
    const heading = element('h2', '', element('span', 'verdict', state), this.#fileName);
    this.node.className = state;
    this.node.replaceChildren(heading, ...body);
  }

  showProgress({ step, done, total }: ProgressMessage): void {
    const bar = document.createElement('progress');
    if (total > 0) bar.value = done / total;
    this.#show('checking', element('p', '', done > 0 ? `${step}: ${done}` : step), bar);
  }

  showResult(result: Result): void {
    const rows = detailRows(result).flatMap(([label, value]) => [element('dt', '', label), element('dd', '', value)]);
    this.#show(result.verdict, element('p', 'statement', result.statement), element('dl', '', ...rows));
  }
}

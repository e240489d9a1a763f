// The page around the verifier. What comes from a certificate is only ever set as text.
import { detailRows, printable } from '../cli/text.ts';
import type { Result } from '../verifier/result.ts';
import type { Message } from './worker.ts';

/** The bundled worker.ts, which the build supplies. */
declare const WORKER_SOURCE: string;

const input = document.querySelector('input')!;
const [summary, list] = ['#summary', '#results'].map((id) => document.querySelector<HTMLElement>(id)!);
const workerUrl = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: 'text/javascript' }));
let worker: Worker | undefined;

function element(tag: string, className: string, ...children: (Node | string)[]): HTMLElement {
  const node = Object.assign(document.createElement(tag), { className });
  node.append(...children.map((child) => (typeof child === 'string' ? printable(child) : child)));
  return node;
}

function show(card: HTMLElement, name: string, state: string, ...body: Node[]): void {
  card.className = state;
  card.replaceChildren(element('h2', '', element('span', 'verdict', state), name), ...body);
}

function resultBody(result: Result): Node[] {
  const rows = detailRows(result, {}).flatMap(([label, value]) => [element('dt', '', label), element('dd', '', value)]);
  return [element('p', 'statement', result.statement), element('dl', '', ...rows)];
}

function check(files: File[]): void {
  if (files.length === 0) return;
  worker?.terminate();
  const cards = files.map(() => element('article', ''));
  cards.forEach((card, i) => show(card, files[i].name, 'waiting'));
  list.replaceChildren(...cards);
  const results: Result[] = [];
  const summarise = (): void => {
    const verified = results.filter(({ verdict }) => verdict === 'verified').length;
    const conditional = results.some((result) => result.conditional)
      ? ' Some hold under a condition that they name.'
      : '';
    const isDone = results.length === files.length;
    summary.textContent = isDone
      ? `${verified} of ${files.length} verified.${conditional}`
      : `Checking: ${results.length} of ${files.length} done.`;
    summary.className = !isDone ? 'checking' : verified === files.length ? 'verified' : 'rejected';
  };
  summarise();

  worker = new Worker(workerUrl);
  worker.onerror = () =>
    Object.assign(summary, { className: 'rejected', textContent: 'The verifier stopped, perhaps for lack of memory.' });
  worker.onmessage = ({ data }: MessageEvent<Message>) => {
    const [card, { name }] = [cards[data.index], files[data.index]];
    if ('result' in data) {
      results.push(data.result);
      show(card, name, data.result.verdict, ...resultBody(data.result));
      return summarise();
    }
    const bar = document.createElement('progress');
    if (data.total > 0) bar.value = data.done / data.total;
    show(card, name, 'checking', element('p', '', data.done > 0 ? `${data.step}: ${data.done}` : data.step), bar);
  };
  worker.postMessage(files);
}

input.addEventListener('change', () => {
  check([...input.files!]);
  input.value = ''; // Choosing the same file again checks it again.
});
for (const name of ['dragover', 'dragleave', 'drop'] as const) {
  document.addEventListener(name, (event) => {
    event.preventDefault();
    document.body.classList.toggle('dragging', name === 'dragover');
    if (name === 'drop') check([...(event.dataTransfer?.files ?? [])]);
  });
}

// The page around the verifier: it takes files, hands them to a worker, and sums up the results.
import type { Result } from '../verifier/result.ts';
import { Card } from './cards.ts';
import type { Message } from './worker.ts';

/** The bundled worker.ts, which the build supplies. */
declare const WORKER_SOURCE: string;

const input = document.querySelector('input')!;
const summary = document.querySelector('#summary')!;
const list = document.querySelector('#results')!;
const workerUrl = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: 'text/javascript' }));
let worker: Worker | undefined;

function showSummary(state: 'checking' | 'verified' | 'rejected', text: string): void {
  summary.className = state;
  summary.textContent = text;
}

function summarise(results: readonly Result[], fileCount: number): void {
  if (results.length < fileCount) {
    showSummary('checking', `Checking: ${results.length} of ${fileCount} done.`);
    return;
  }
  const verified = results.filter(({ verdict }) => verdict === 'verified').length;
  const proviso = results.some(({ conditional }) => conditional) ? ' Some hold under a condition that they name.' : '';
  showSummary(verified === fileCount ? 'verified' : 'rejected', `${verified} of ${fileCount} verified.${proviso}`);
}

function check(files: File[]): void {
  if (files.length === 0) return;
  worker?.terminate();
  const cards = files.map(({ name }) => new Card(name));
  list.replaceChildren(...cards.map(({ node }) => node));
  const results: Result[] = [];
  summarise(results, files.length);

  worker = new Worker(workerUrl);
  worker.onerror = () => showSummary('rejected', 'The verifier stopped, perhaps for lack of memory.');
  worker.onmessage = ({ data }: MessageEvent<Message>) => {
    const card = cards[data.index];
    if (!('result' in data)) {
      card.showProgress(data);
      return;
    }
    card.showResult(data.result);
    results.push(data.result);
    summarise(results, files.length);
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

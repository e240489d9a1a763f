// Runs the verifier off the page's thread.
import { verifyAny } from '../library/bundle.ts';
import { completeVerifier } from '../verifier/complete.ts';
import { checkingOrder } from '../verifier/order.ts';
import { Refusal } from '../verifier/refusal.ts';
import type { Result } from '../verifier/result.ts';

export type ProgressMessage = { step: string; done: number; total: number };

/** News of the file at `index` in the list that the page sent. */
export type Message = { index: number } & (ProgressMessage | { result: Result });

const GZIP_FIRST_BYTE = 0x1f;
const PROGRESS_PAUSE_MS = 100;

async function openText(file: File): Promise<ReadableStream<string>> {
  const [firstByte] = new Uint8Array(await file.slice(0, 1).arrayBuffer());
  const stored = file.stream();
  const bytes = firstByte === GZIP_FIRST_BYTE ? stored.pipeThrough(new DecompressionStream('gzip')) : stored;
  return bytes.pipeThrough(new TextDecoderStream('utf-8', { fatal: true }));
}

async function* textOf(file: File): AsyncGenerator<string> {
  try {
    const reader = (await openText(file)).getReader();
    try {
      for (let piece = await reader.read(); !piece.done; piece = await reader.read()) yield piece.value;
    } finally {
      await reader.cancel();
    }
  } catch {
    throw new Refusal('error', 'the file is damaged, or is not UTF-8 text, plain or gzipped');
  }
}

const send = (message: Message): void => postMessage(message);

const brokenOff = (error: unknown): Result => ({
  verdict: 'error',
  statement: 'The check broke off.',
  reason: String(error),
});

async function verifyFiles(files: File[]): Promise<void> {
  let currentIndex = 0;
  let sentAt = 0;
  const progress = (step: string, done: number, total: number): void => {
    if (performance.now() - sentAt < PROGRESS_PAUSE_MS) return;
    sentAt = performance.now();
    send({ index: currentIndex, step, done, total });
  };

  const verifier = completeVerifier({ progress });
  const order = await checkingOrder(files.map((file) => () => textOf(file)));
  for (const index of order) {
    currentIndex = index;
    send({ index, step: 'checking', done: 0, total: 0 });
    const result = await verifyAny(verifier, textOf(files[index])).catch(brokenOff);
    send({ index, result });
  }
}

onmessage = (event: MessageEvent<File[]>) => void verifyFiles(event.data);

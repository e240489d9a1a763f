// Runs the verifier off the page's thread.
import { checkingOrder } from '../verifier/order.ts';
import { Refusal } from '../verifier/refusal.ts';
import type { Result } from '../verifier/result.ts';
import { completeVerifier } from '../verifier/complete.ts';

export type Message = { index: number } & ({ step: string; done: number; total: number } | { result: Result });

async function* textOf(file: File): AsyncGenerator<string> {
  try {
    const isGzip = new Uint8Array(await file.slice(0, 1).arrayBuffer())[0] === 0x1f;
    const bytes = isGzip ? file.stream().pipeThrough(new DecompressionStream('gzip')) : file.stream();
    const reader = bytes.pipeThrough(new TextDecoderStream('utf-8', { fatal: true })).getReader();
    try {
      for (let piece = await reader.read(); !piece.done; piece = await reader.read()) yield piece.value;
    } finally {
      await reader.cancel();
    }
  } catch {
    throw new Refusal('error', 'the file is damaged, or is not UTF-8 text, plain or gzipped');
  }
}

async function verifyFiles(files: File[]): Promise<void> {
  const send = (message: Message): void => postMessage(message);
  let [index, sentAt] = [0, 0];
  const progress = (step: string, done: number, total: number): void => {
    if (performance.now() - sentAt < 100) return;
    sentAt = performance.now();
    send({ index, step, done, total });
  };
  const verifier = completeVerifier({ progress });
  for (index of await checkingOrder(files.map((file) => () => textOf(file)))) {
    send({ index, step: 'checking', done: 0, total: 0 });
    const failed = (error: unknown): Result => ({
      verdict: 'error',
      statement: 'The check broke off.',
      reason: String(error),
    });
    send({ index, result: await verifier.verify(textOf(files[index])).catch(failed) });
  }
}

onmessage = (event: MessageEvent<File[]>) => void verifyFiles(event.data);

import { checkingOrder } from '../verifier/order.ts';
import type { FileResult, Session } from './session.ts';
import { peekText } from './files/read.ts';

/** One result for each file, in the order given. */
export async function verifyFiles(session: Session, files: readonly string[]): Promise<FileResult[]> {
  const results: FileResult[] = [];
  for (const index of await checkingOrder(files.map((file) => () => peekText(file))))
    results[index] = await session.verifyFile(files[index]);
  return results;
}

// The entry point of dist/qmc-cert-verify.mjs: the verifier in one file, with no generator and no thread.
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { peekText, streamText } from '../library/files/read.ts';
import { USUAL_CLAIMS } from '../verifier/claims/catalogue.ts';
import { checkingOrder } from '../verifier/order.ts';
import { expectInput, Refusal } from '../verifier/refusal.ts';
import { completeVerifier } from '../verifier/complete.ts';
import { Output } from './output.ts';

const USAGE = 'usage: node qmc-cert-verify.mjs [--json] [--verbose] [--digits N] (FILE... | --audit FOLDER)';
const OPTIONS = {
  json: { type: 'boolean' },
  verbose: { type: 'boolean' },
  help: { type: 'boolean' },
  digits: { type: 'string' },
  audit: { type: 'string' },
} as const;

async function main(output: Output): Promise<number> {
  const { values, positionals: files } = parseArgs({ options: OPTIONS, allowPositionals: true });
  if (values.help) return (console.log(USAGE), 0);
  const folder = values.audit;
  expectInput((folder === undefined) === files.length > 0, USAGE);
  const verifier = completeVerifier({
    digits: values.digits === undefined ? undefined : Number(values.digits),
    progress: output.progress.report,
  });
  for (const { id, place } of folder === undefined ? [] : USUAL_CLAIMS) {
    output.result({ id, place, ...(await verifier.audit(id, (name) => streamText(join(folder!, name)))) });
  }
  for (const index of await checkingOrder(files.map((file) => () => peekText(file)))) {
    output.result({ ...(await verifier.verify(streamText(files[index]))), file: files[index] });
  }
  return output.exitStatus;
}

const output = new Output(process.argv.includes('--json'), process.argv.includes('--verbose'));
process.exitCode = 2;
process.stdout.on('error', () => process.exit(2));
try {
  process.exitCode = await main(output);
} catch (error) {
  output.refusal('error', 'qmc-cert-verify', error instanceof Refusal ? error.message : String(error));
}

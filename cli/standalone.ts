// The entry point of dist/qmc-cert-verify.mjs: the verifier in one file, with no generator and no thread.
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { verifyAny } from '../library/bundle.ts';
import { peekText, streamText } from '../library/files/read.ts';
import { USUAL_CLAIMS } from '../verifier/claims/catalogue.ts';
import { completeVerifier } from '../verifier/complete.ts';
import { checkingOrder } from '../verifier/order.ts';
import { expectInput, Refusal } from '../verifier/refusal.ts';
import type { Verifier } from '../verifier/verifier.ts';
import { EXIT_STATUS, Output } from './output.ts';

const USAGE = 'usage: node qmc-cert-verify.mjs [--json] [--verbose] [--digits N] (FILE... | --audit FOLDER)';
const OPTIONS = {
  json: { type: 'boolean' },
  verbose: { type: 'boolean' },
  help: { type: 'boolean' },
  digits: { type: 'string' },
  audit: { type: 'string' },
} as const;

async function auditFolder(verifier: Verifier, folder: string, output: Output): Promise<void> {
  for (const { id, place } of USUAL_CLAIMS) {
    const result = await verifier.audit(id, (name) => streamText(join(folder, name)));
    output.result({ id, place, ...result });
  }
}

async function verifyFiles(verifier: Verifier, files: readonly string[], output: Output): Promise<void> {
  const order = await checkingOrder(files.map((file) => () => peekText(file)));
  for (const index of order) {
    const file = files[index];
    const result = await verifyAny(verifier, streamText(file));
    output.result({ ...result, file });
  }
}

async function main(output: Output): Promise<number> {
  const { values, positionals: files } = parseArgs({ options: OPTIONS, allowPositionals: true });
  if (values.help) {
    console.log(USAGE);
    return 0;
  }
  const folder = values.audit;
  expectInput(folder === undefined ? files.length > 0 : files.length === 0, USAGE);

  const digits = values.digits === undefined ? undefined : Number(values.digits);
  const verifier = completeVerifier({ digits, progress: output.progress.report });
  if (folder === undefined) await verifyFiles(verifier, files, output);
  else await auditFolder(verifier, folder, output);
  return output.exitStatus;
}

const output = new Output({ isJson: process.argv.includes('--json'), verbose: process.argv.includes('--verbose') });
// Until the work is done and its verdicts are delivered, nothing is proved.
process.exitCode = EXIT_STATUS.error;
process.stdout.on('error', () => process.exit(EXIT_STATUS.error));
try {
  process.exitCode = await main(output);
} catch (error) {
  output.refusal('error', 'qmc-cert-verify', error instanceof Refusal ? error.message : String(error));
}

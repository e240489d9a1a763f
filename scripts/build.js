// Builds dist/: the compiled TypeScript, the WebAssembly kernels, the bundled command line and the two one-file verifiers.
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { bundleCommand } from './bundle-command.js';
import { bundle } from './bundle.js';

const run = (script, args) => execFileSync(process.execPath, [script, ...args.split(' ')], { stdio: ['ignore', 2, 2] });

rmSync('dist', { recursive: true, force: true });
run('node_modules/typescript/bin/tsc', '--noCheck');
run(
  'node_modules/assemblyscript/bin/asc.js',
  'generator/kernels/assembly/kernels.ts -o dist/kernels.wasm -O3 --enable simd --runtime stub --importMemory',
);
run(
  'node_modules/assemblyscript/bin/asc.js',
  'generator/kernels/assembly/matrix.ts -o dist/shared-matrix.wasm -O3 --enable simd,threads --runtime stub --importMemory --sharedMemory --maximumMemory 65536',
);
await bundleCommand();
rmSync('dist/browser', { recursive: true });

writeFileSync('dist/qmc-cert-verify.mjs', await bundle('cli/standalone.ts', { platform: 'node', format: 'esm' }));
const worker = await bundle('browser/worker.ts', { platform: 'browser' });
const script = await bundle('browser/page.ts', {
  platform: 'browser',
  define: { WORKER_SOURCE: JSON.stringify(worker) },
});
const page = readFileSync('browser/page.html', 'utf8').replace(
  '<script></script>',
  () => `<script>\n${script}</script>`,
);
writeFileSync('dist/qmc-cert-verifier.html', page);

// Compiles the TypeScript and the WebAssembly kernels into dist/.
import { execFileSync } from 'node:child_process';
import { chmodSync, rmSync } from 'node:fs';

const run = (script, ...args) => execFileSync(process.execPath, [script, ...args], { stdio: ['ignore', 2, 2] });

rmSync('dist', { recursive: true, force: true });
run('node_modules/typescript/bin/tsc', '--noCheck');
run(
  'node_modules/assemblyscript/bin/asc.js',
  ...'generator/assembly/kernels.ts -o dist/kernels.wasm -O3 --enable simd --runtime stub --importMemory'.split(' '),
);
chmodSync('dist/cli/main.js', 0o755);

// Builds dist/: the compiled TypeScript, the WebAssembly kernels, and the two one-file verifiers.
import { execFileSync } from 'node:child_process';
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';

const run = (script, args) => execFileSync(process.execPath, [script, ...args.split(' ')], { stdio: ['ignore', 2, 2] });

/** The licence of each package in a bundle, as a comment. */
function licences(inputs) {
  const folders = new Set(Object.keys(inputs).flatMap((path) => /^.*node_modules\/[^/]+/.exec(path) ?? []));
  const texts = ['.', ...folders].map((folder) => {
    const { name, license } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    return `${name} (${license})\n\n${file ? readFileSync(`${folder}/${file}`, 'utf8') : ''}`;
  });
  return `/*\n${texts.join('\n').replaceAll('*/', '* /')}*/\n`;
}

/** Not minified, so that it can be read. */
async function bundle(entry, options) {
  const settings = {
    bundle: true,
    write: false,
    metafile: true,
    charset: 'utf8',
    mainFields: ['main'],
    target: 'es2023',
  };
  const { outputFiles, metafile } = await build({ entryPoints: [entry], ...settings, ...options });
  return outputFiles[0].text + licences(metafile.inputs);
}

rmSync('dist', { recursive: true, force: true });
run('node_modules/typescript/bin/tsc', '--noCheck');
run(
  'node_modules/assemblyscript/bin/asc.js',
  'generator/kernels/assembly/kernels.ts -o dist/kernels.wasm -O3 --enable simd --runtime stub --importMemory',
);
chmodSync('dist/cli/main.js', 0o755);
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

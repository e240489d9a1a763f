// Joins a module and what it imports into one script.
import { readdirSync, readFileSync } from 'node:fs';
import { build } from 'esbuild';

/** The licence of each package in a bundle, as a comment. */
function licences(inputs) {
  const folders = new Set(Object.keys(inputs).flatMap((path) => /^[^:]*node_modules\/[^/]+/.exec(path) ?? []));
  const texts = ['.', ...folders].map((folder) => {
    const { name, license } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    return `${name} (${license})\n\n${file ? readFileSync(`${folder}/${file}`, 'utf8') : ''}`;
  });
  return `/*\n${texts.join('\n').replaceAll('*/', '* /')}*/\n`;
}

/** Not minified, so that it can be read. */
export async function bundle(entry, options) {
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

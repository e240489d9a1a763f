import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** A path inside this package, whether the code runs from its source or from dist/. */
export function packagePath(...parts: string[]): string {
  const parent = dirname(dirname(fileURLToPath(import.meta.url)));
  const root = existsSync(join(parent, 'package.json')) ? parent : dirname(parent);
  return join(root, ...parts);
}

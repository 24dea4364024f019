// A helper is a constant that has the type of a function. An editor shows the function's comment in
// a call, but the constant's on hover. The source has the comment once, and this gives it to both.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const UNCOMMENTED_CONSTANT = /(?<!\*\/\n)^export declare const \w+: typeof (\w+);$/gm;

function commentOf(name, declarations) {
  const end = declarations.search(new RegExp(`(?<=\\*/\\n)declare function ${name}\\b`));
  return end < 0 ? '' : declarations.slice(declarations.lastIndexOf('/**', end), end);
}

export function commentHelpers(folder) {
  for (const file of readdirSync(folder, { recursive: true })) {
    if (!file.endsWith('.d.ts')) continue;
    const text = readFileSync(join(folder, file), 'utf8');
    const commented = text.replace(
      UNCOMMENTED_CONSTANT,
      (line, name) => commentOf(name, text) + line,
    );
    writeFileSync(join(folder, file), commented);
  }
}

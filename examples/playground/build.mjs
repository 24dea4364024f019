// Builds the playground as one file, dist/index.html, which works from any host and from a disk.
import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import * as hashema from 'hashema';

const pathOf = (name) => fileURLToPath(new URL(name, import.meta.url));

function bundle(name, define = {}) {
  const options = { entryPoints: [pathOf(name)], bundle: true, minify: true, write: false, define };
  // Messages show the names of errors' classes.
  return buildSync({ ...options, keepNames: true }).outputFiles[0].text;
}

/**
 * Allows the page's one script and no request. A worker that is loaded from a host would take its
 * policy from that host's headers. One that is made from a blob inherits this one.
 */
const policyFor = (script) =>
  [
    "default-src 'none'",
    `script-src 'sha256-${createHash('sha256').update(script).digest('base64')}' 'unsafe-eval'`,
    'worker-src blob:',
    "style-src 'unsafe-inline'",
    'img-src data:',
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');

/** Writes the page, and gives its path. */
export function buildPage() {
  const script = bundle('src/page/main.mjs', {
    WORKER_SOURCE: JSON.stringify(bundle('src/worker/main.mjs')),
    EXPORTED_NAMES: JSON.stringify(Object.keys(hashema)),
  });
  const parts = {
    policy: `<meta http-equiv="Content-Security-Policy" content="${policyFor(script)}" />`,
    style: `<style>${bundle('src/styles/main.css')}</style>`,
    script: `<script>${script}</script>`,
  };
  const html = readFileSync(pathOf('src/index.html'), 'utf8');
  const path = pathOf('dist/index.html');
  mkdirSync(pathOf('dist'), { recursive: true });
  writeFileSync(
    path,
    html.replace(/<!-- (policy|style|script) -->/g, (_, name) => parts[name]),
  );
  return path;
}

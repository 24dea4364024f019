// Tries fromOpenAPI on real documents: are their operations found, and do their examples conform?
// Usage: node bench/openapi.mjs [--failures] <documents in JSON>…
import { readFileSync } from 'node:fs';
import { compile, fromOpenAPI, InvalidSchemaError } from '../dist/index.mjs';
import { printTable } from './table.mjs';

const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace'];

const files = process.argv.slice(2).filter((argument) => argument !== '--failures');
const report = process.argv.includes('--failures') ? console.log : () => {};
const counts = { operations: 0, found: 0, bodies: 0, refused: 0, examples: 0, conform: 0 };
let slowest = 0;

/** What a question gives, or the message with which it is refused. */
function answerTo(question) {
  try {
    return question();
  } catch (error) {
    if (error instanceof InvalidSchemaError) return error.message;
    throw error;
  }
}

function dereference(document, json) {
  if (!json?.$ref?.startsWith('#/')) return json;
  const keys = decodeURIComponent(json.$ref).split('/').slice(1);
  const step = (part, key) => part?.[key.replaceAll('~1', '/').replaceAll('~0', '~')];
  return dereference(document, keys.reduce(step, document));
}

/** The path on the first server, with a value for each parameter, and a query. */
function realURL(document, path, operation) {
  const [server] = operation.servers ?? document.paths[path].servers ?? document.servers ?? [];
  const base = server?.url.replace(/\{(.*?)\}/g, (_, name) => server.variables?.[name]?.default);
  const origin = base ?? `https://api.example.com${document.basePath ?? ''}`;
  return `${origin.replace(/\/$/, '')}${path.replace(/\{.*?\}/g, 'a%201')}?page=2`;
}

function tryBody(document, label, body, templateFor) {
  const { content, schema, examples } = dereference(document, body) ?? {};
  const swagger = schema && { 'application/json': { example: examples?.['application/json'] } };
  for (const [type, media] of Object.entries(content ?? swagger ?? {})) {
    if (!type.includes('json')) continue;
    counts.bodies++;
    const checker = answerTo(() => compile(templateFor({ contentType: content && type })));
    if (typeof checker === 'string') {
      counts.refused++;
      report(`${label}: ${checker}`);
      continue;
    }
    const named = Object.values(media.examples ?? {}).map((each) => dereference(document, each));
    for (const example of [media.example, ...named.map((each) => each?.value)]) {
      if (example === undefined) continue;
      counts.examples++;
      const [mismatch] = checker.compare(example).mismatches;
      if (mismatch) report(`${label}: ${mismatch.message.replace(/\s+/g, ' ')}`);
      else counts.conform++;
    }
  }
}

for (const file of files) {
  const document = JSON.parse(readFileSync(file, 'utf8'));
  const api = fromOpenAPI(document);
  for (const [path, item] of Object.entries(document.paths ?? {})) {
    for (const method of METHODS.filter((each) => item?.[each]?.responses)) {
      const { responses, requestBody } = item[method];
      const statuses = Object.keys(responses).filter((key) => !key.startsWith('x-'));
      const [url, label] = [realURL(document, path, item[method]), `${file} ${method} ${path}`];
      const answerAt = (where, status) => answerTo(() => api.response(method, where, status));

      const start = performance.now();
      answerAt(url, statuses[0]);
      slowest = Math.max(slowest, performance.now() - start);
      counts.operations++;
      if (statuses.every((status) => answerAt(url, status) === answerAt(path, status)))
        counts.found++;
      else report(`${label}: ${url} does not find it`);

      tryBody(document, label, requestBody, (options) => api.request(method, path, options));
      for (const status of statuses) {
        const templateFor = (options) => api.response(method, path, status, options);
        tryBody(document, `${label} ${status}`, responses[status], templateFor);
      }
    }
  }
}

printTable(
  `${files.length} documents`,
  [
    'Operations',
    'Found',
    'JSON bodies',
    'Refused',
    'Examples',
    'Conform',
    'Slowest response(), ms',
  ],
  [[...Object.values(counts), slowest]],
);

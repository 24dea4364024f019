// Builds the playground and serves it on this computer, at PORT or else at 4173.
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { relative } from 'node:path';
import { buildPage } from './build.mjs';

const path = buildPage();
const page = readFileSync(path);

const server = createServer(({ url }, response) => {
  if (url.split('?')[0] !== '/') return response.writeHead(404).end();
  response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' }).end(page);
});

server.on('error', ({ message }) => {
  console.error(`Cannot serve the playground: ${message}\nSet PORT to use another port.`);
  process.exitCode = 1;
});

server.listen(Number(process.env.PORT ?? 4173), '127.0.0.1', () => {
  console.log(`The playground is at http://127.0.0.1:${server.address().port}/`);
  console.log(`To publish it, copy ${relative('.', path)} to any static host.`);
});

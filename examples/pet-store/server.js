// A small server for openapi.yaml, which also checks its requests by that document.
const { readFileSync } = require('node:fs');
const { createServer } = require('node:http');
const { join } = require('node:path');
const { json } = require('node:stream/consumers');
const { compile, fromOpenAPI } = require('hashema');
const { parse } = require('yaml');

const document = parse(readFileSync(join(__dirname, 'openapi.yaml'), 'utf8'));
const newPet = compile(fromOpenAPI(document, { exact: true }).request('POST', '/pets'));

const pets = new Map([[7, { id: 7, name: 'Rex', born: '2021-04-01', pin: '1234' }]]);
let lastId = 7;

const withoutPin = ({ pin: _, ...pet }) => pet;

async function answer(request) {
  const { pathname } = new URL(request.url, 'http://localhost');
  if (request.method === 'POST' && pathname === '/v1/pets') {
    const result = newPet.safeParse(await json(request).catch(() => undefined));
    if (!result.success) return [422, { title: result.mismatches[0].message }];
    const pet = { ...result.data, id: ++lastId };
    pets.set(pet.id, pet);
    return [201, withoutPin(pet)];
  }
  const pet = pets.get(Number(/^\/v1\/pets\/(\d+)$/.exec(pathname)?.[1]));
  if (!pet) return [404, { title: 'There is no such pet' }];
  if (request.method !== 'DELETE') return [200, withoutPin(pet)];
  pets.delete(pet.id);
  return [204];
}

const server = createServer(async (request, response) => {
  const [status, body] = await answer(request);
  const type = status < 400 ? 'application/json' : 'application/problem+json';
  response.writeHead(status, body && { 'content-type': type }).end(JSON.stringify(body));
});

module.exports = { document, server };

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { requireESM } from '../support/esm';
import { ROOT } from '../support/processes';

const { createApp } = requireESM('../../examples/sign-up/app.mjs');

const RIGHT = {
  name: 'Bo',
  email: 'bo@example.com',
  password: 'long enough',
  again: 'long enough',
};

let users;
beforeEach(() => (users = new Map([['ada', { name: 'Ada' }]])));

async function post(fields, language = 'en') {
  const body = new FormData();
  for (const [name, value] of Object.entries(fields)) body.append(name, value as string);
  const headers = { 'accept-language': language };
  const response = await createApp(users).request('/', { method: 'POST', body, headers });
  const page = await response.text();
  const errors = Array.from(page.matchAll(/id="(\w+)-error">([^<]+)</g), ([, ...pair]) => pair);
  return { status: response.status, page, errors: Object.fromEntries(errors) };
}

describe('the sign-up example', () => {
  it('signs a user up, with a picture, once', async () => {
    const avatar = new File(['bytes'], 'me.png', { type: 'image/png' });
    expect((await post({ ...RIGHT, age: '30', news: 'on', avatar })).status).toBe(201);
    expect(users.get('bo')).toMatchObject({ name: 'Bo', age: 30, news: true });
    expect(await users.get('bo').avatar.text()).toBe('bytes');
    expect((await post(RIGHT)).errors).toEqual({ name: 'This name is taken' });
  });

  it('trims the name before it looks it up, and takes a whole number as the age', async () => {
    const { errors } = await post({ ...RIGHT, name: 'Ada ', age: '18.5' });
    expect(errors).toEqual({ name: 'This name is taken', age: 'Must be a whole number' });
  });

  it('accepts blank optional fields', async () => {
    expect((await post({ ...RIGHT, age: '', avatar: new File([], '') })).status).toBe(201);
    expect(users.get('bo')).toEqual({ name: 'Bo', email: RIGHT.email, news: false });
  });

  it('shows every error at once, each at its field, and no password', async () => {
    const avatar = new File([new Uint8Array(1e6 + 1)], 'a.txt', { type: 'text/plain' });
    const { status, errors, page } = await post({
      ...RIGHT,
      name: 'ADA',
      email: '',
      again: 'another',
      age: '17',
      avatar,
    });
    expect(status).toBe(422);
    expect(errors).toEqual({
      name: 'This name is taken',
      email: 'Required',
      again: 'The passwords differ',
      age: 'Must be between 18 and 120',
      avatar: 'Choose an image of at most 1 MB',
    });
    expect(page).toContain('value="ADA"');
    expect(page).not.toMatch(/long enough|another/);
    expect(users.size).toBe(1);
  });

  it.each([
    ['de-AT,en;q=0.5', 'Dieser Name ist vergeben', /^Muss/],
    ['ja,es;q=0.5', 'Este nombre ya está en uso', /^Debe/],
    ['fr', 'Ce nom est déjà pris', /^Doit/],
    ['ja', 'This name is taken', /^Must/],
  ])('answers %s in the nearest language', async (language, name, age) => {
    const { errors } = await post({ ...RIGHT, name: 'Ada', age: '17' }, language);
    expect(errors).toEqual({ name, age: expect.stringMatching(age) });
  });

  it('escapes submitted text', async () => {
    const { status, page } = await post({
      ...RIGHT,
      name: '"><script>',
      '<script>': '1',
      '__proto__.admin': '1',
    });
    expect(status).toBe(422);
    expect(page).toContain('&lt;script&gt;: Unknown field');
    expect(page).toContain('__proto__: Unknown field');
    expect(page).not.toContain('<script>');
  });

  it('refuses a body that is not a form, or is too large', async () => {
    const send = (body) => createApp(users).request('/', { method: 'POST', body });
    expect((await send('{}')).status).toBe(400);
    expect((await send('a'.repeat(6e6))).status).toBe(413);
  });

  it('is served on the loopback address', async () => {
    const env = { ...process.env, PORT: '0' };
    const server = spawn(process.execPath, ['examples/sign-up/server.mjs'], { cwd: ROOT, env });
    try {
      const [printed] = await once(server.stdout, 'data');
      const [url] = /http:\/\/127\.0\.0\.1:\d+\//.exec(printed)!;
      expect(await (await fetch(url)).text()).toContain('<form');
    } finally {
      server.kill();
    }
  });
});

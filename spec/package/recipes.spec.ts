// Uses the code of each recipe in docs/integrations.md, with its framework and the built package.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { FieldApi } from '@tanstack/react-form';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import ts from 'typescript';
import { node, ROOT } from '../support/processes';
import { createProject } from '../support/project';

const page = readFileSync(join(ROOT, 'docs/integrations.md'), 'utf8');

function codeUnder(heading, module) {
  const [, code] = /```ts\n([^]*?)```/.exec(page.split(`\n## ${heading}\n`)[1]);
  return ts.transpile(code, { target: ts.ScriptTarget.ES2022, module, esModuleInterop: true });
}

/** The exports of a recipe. */
function load(heading) {
  const exports = {};
  new Function('exports', 'require', codeUnder(heading, ts.ModuleKind.CommonJS))(exports, require);
  return exports;
}

function renderHook(useHook) {
  let result;
  renderToString(createElement(() => void (result = useHook())));
  return result;
}

const answerOf = async (response) => [response.status, await response.json()];

test('Hono', async () => {
  const { app } = load('Hono');
  const get = async (url) => answerOf(await app.request(url));
  expect(await get('/?page=2')).toEqual([200, { page: 2 }]);
  expect(await get('/')).toEqual([200, { page: 1 }]);
  expect(await get('/?page=two')).toMatchObject([400, { error: [{ path: ['page'] }] }]);
});

test('tRPC', async () => {
  const caller = load('tRPC').router.createCaller({});
  expect(await caller.book({})).toBe(1);
  await expect(caller.book({ seats: 10 })).rejects.toMatchObject({
    code: 'BAD_REQUEST',
    cause: { name: 'ValidationError', mismatches: [{ path: '/seats' }] },
  });
});

test('Fastify', async () => {
  const { app } = load('Fastify');
  const url = await app.listen({ host: '127.0.0.1', port: 0 });
  const headers = { 'content-type': 'application/json' };
  const post = async (data) =>
    answerOf(await fetch(url, { method: 'POST', headers, body: JSON.stringify(data) }));
  const refusal = (text) => [400, { message: expect.stringContaining(text) }];
  try {
    expect(await post({ text: 'Hi' })).toEqual([200, { text: 'Hi', tags: [] }]);
    expect(await post({ text: 1 })).toMatchObject(refusal('/text'));
    expect(await post({ text: 'Hi', admin: true })).toMatchObject(refusal('admin'));
    expect(await post(null)).toMatchObject(refusal('null'));
  } finally {
    await app.close();
  }
});

test('react-hook-form', async () => {
  const { useOrder } = load('react-hook-form');
  async function submit(qty) {
    const form = renderHook(useOrder);
    const [onValid, onInvalid] = [jest.fn(), jest.fn()];
    form.register('items.0.qty');
    form.setValue('items.0.qty', qty);
    await form.handleSubmit(onValid, onInvalid)();
    return { data: onValid.mock.lastCall?.[0], errors: onInvalid.mock.lastCall?.[0] };
  }
  expect(await submit('2')).toEqual({ data: { items: [{ qty: 2 }] } });
  expect(await submit('two')).toMatchObject({
    data: undefined,
    errors: { items: [{ qty: { message: 'Must be a number' } }] },
  });
});

afterEach(() => jest.useRealTimers());

test('TanStack Form', async () => {
  // It keeps looking for its developer tools on a timer, which would outlive this file.
  jest.useFakeTimers({ advanceTimers: true });
  const { usePerson } = load('TanStack Form');
  const save = jest.fn();
  const form = renderHook(() => usePerson(save));
  const age = new FieldApi({ form, name: 'age' });
  age.mount();

  age.handleChange('old');
  await form.handleSubmit();
  expect(form.getFieldMeta('age').errors).toMatchObject([{ message: 'Must be a number' }]);
  expect(save).not.toHaveBeenCalled();

  age.handleChange('36');
  await form.handleSubmit();
  expect(save.mock.calls).toEqual([[36]]);
});

const project = createProject();

// React's server side loads only under `--conditions react-server`, so this is a process.
test('React server actions', () => {
  project.link('hashema', 'react-server-dom-turbopack');
  project.write('action.mjs', codeUnder('React server actions', ts.ModuleKind.ES2022));
  project.write(
    'submit.mjs',
    `import { encodeReply } from 'react-server-dom-turbopack/client.edge';
    import { decodeReply } from 'react-server-dom-turbopack/server.node';
    import { subscribe } from './action.mjs';

    const form = new FormData();
    form.append('$ACTION_KEY', 'k1');
    form.append('email', process.argv[2]);
    const args = await decodeReply(await encodeReply([{}, form]), {});
    console.log(JSON.stringify(await subscribe(...args)));`,
  );
  const submit = (email) =>
    JSON.parse(node(['--conditions', 'react-server', 'submit.mjs', email], { cwd: project.cwd }));
  expect(submit('ada@example.com')).toEqual({ saved: { email: 'ada@example.com', news: false } });
  expect(submit('ada')).toEqual({ errors: { email: ['Must be an email address'] } });
});

test('Cloudflare Workers', async () => {
  const worker = load('Cloudflare Workers').default;
  const post = async (body) =>
    answerOf(await worker.fetch(new Request('http://localhost/', { method: 'POST', body })));
  expect(await post('{"id":1}')).toEqual([200, { id: 1 }]);
  expect(await post('{"id":"1"}')).toEqual([400, { id: [expect.stringContaining('Number')] }]);
  expect(await post('{')).toEqual([400, { '': [expect.any(String)] }]);
});

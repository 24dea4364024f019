import { initTRPC } from '@trpc/server';
import { fetchRequestHandler } from '@trpc/server/adapters/fetch';
import { compile, Default, messagesByPath, Range, RefineAsync, ValidationError } from '../../lib';
import { en } from '../../lib/messages';

const t = initTRPC.create({
  errorFormatter: ({ shape, error: { cause } }) => ({
    ...shape,
    fields: cause instanceof ValidationError ? messagesByPath(cause.mismatches) : undefined,
  }),
});

const name = RefineAsync(String, async (text) => text !== 'ada', { message: 'That name is taken' });
const input = compile({ name, seats: Default(Range(1, 9), 1) }, { messages: en });
const router = t.router({ book: t.procedure.input(input).mutation(({ input }) => input) });

async function book(body) {
  const req = new Request('http://localhost/trpc/book', {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(body),
  });
  const response = await fetchRequestHandler({ endpoint: '/trpc', req, router });
  return { status: response.status, ...(await response.json()) };
}

describe('a tRPC procedure', () => {
  it('gets the output, once the async rules have settled', async () => {
    expect(await book({ name: 'bo' })).toEqual({
      status: 200,
      result: { data: { name: 'bo', seats: 1 } },
    });
  });

  it('answers bad input with the messages of its fields', async () => {
    const { status, error } = await book({ name: 'ada', seats: 10 });
    expect(status).toBe(400);
    expect(error.fields).toEqual({
      name: ['That name is taken'],
      seats: ['Must be between 1 and 9'],
    });
  });
});

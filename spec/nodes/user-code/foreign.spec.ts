import * as v from 'valibot';
import * as z from 'zod';
import { compile, Optional } from '../../../lib';
import { requireESM } from '../../support/esm';
import {
  accepts,
  messageOf,
  mismatchesOf,
  outputOf,
  placesOf,
  rejects,
} from '../../support/expectations';

const { type } = requireESM('arktype');

describe.each([
  ['zod', z.object({ tags: z.array(z.string().transform((text) => text.length)) })],
  [
    'valibot',
    v.object({
      tags: v.array(
        v.pipe(
          v.string(),
          v.transform((text) => text.length),
        ),
      ),
    }),
  ],
  [
    'arktype',
    type({
      tags: type('string')
        .pipe((text) => text.length)
        .array(),
    }),
  ],
])('a %s schema', (vendor, foreign) => {
  const template = { post: foreign };

  test('accepts what it accepts, and its output is used', () => {
    expect(outputOf(template, { post: { tags: ['abc'] } })).toEqual({ post: { tags: [3] } });
    rejects(template, [{ post: { tags: [1] } }, { post: null }, {}]);
  });

  test('has its issues keep their paths', () => {
    expect(mismatchesOf(template, { post: { tags: ['a', 1, 2] } })).toMatchObject([
      { location: ['post', 'tags', 1], code: 'foreign', actual: 1, expected: `[${vendor} schema]` },
      { location: ['post', 'tags', 2], actual: 2 },
    ]);
    expect(messageOf(template, { post: { tags: [1] } })).toMatch(/which failed with\n\t.*string/);
  });

  test('obeys the limits and showValues', () => {
    const value = { post: { tags: [12345, 2] } };
    expect(placesOf(template, value, { maxMismatches: 1 })).toHaveLength(1);
    expect(messageOf(template, value, { showValues: false })).toBe(
      `expected /post/tags/0 to match\n\t[${vendor} schema]\nbut got\n\tNumber`,
    );
  });
});

test('an asynchronous one is refused', () => {
  expect(() => compile(z.string().refine(async () => true)).matches('a')).toThrow(
    'returned a promise',
  );
});

test('its key is optional within Optional', () => {
  accepts({ a: Optional(z.string()) }, [{}]);
});

test('asymmetric matchers are templates', () => {
  const template = { id: expect.any(Number), name: expect.stringContaining('a') };
  accepts(template, [{ id: 1, name: 'ab' }]);
  rejects(template, [
    { id: '1', name: 'ab' },
    { id: 1, name: 'b' },
  ]);
  expect(messageOf(template, { id: '1', name: 'a' })).toMatch('Any<Number>');
  expect(messageOf(template, { id: 1, name: 'b' })).toMatch('StringContaining');
  accepts({ asymmetricMatch: (value) => value === 1 }, [1]);
});

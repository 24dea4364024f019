import { Both, HashWith, Integer, Length, Optional, Range, Transform } from '../../../lib';
import {
  accepts,
  expectedToMatch,
  messageOf,
  outputOf,
  placesOf,
  printsAs,
  refuses,
  rejects,
} from '../../support/expectations';

test('every part must match, and the first that fails is reported', () => {
  const template = Both(Integer, Range(1, 5));
  accepts(template, [1, 5]);
  rejects(template, [1.5, 6, '1']);
  expect(messageOf(template, 6)).toBe(expectedToMatch('Range(1, 5)', '6'));
  expect(placesOf(template, 6.5)).toEqual(['/ type']);
  printsAs(template, 'Both(Integer, Range(1, 5))');
});

test('a part after the one that fails is not run', () => {
  const later = jest.fn();
  rejects(
    Both(String, (value) => later(value)),
    [1],
  );
  expect(later).not.toHaveBeenCalled();
});

test('each part is given the output of the one before', () => {
  const json = Both(Transform(String, JSON.parse), { id: Number });
  expect(outputOf(json, '{"id":1}')).toEqual({ id: 1 });
  expect(placesOf(json, '{"id":"a"}')).toEqual(['/id type']);
  rejects(json, ['{', { id: 1 }]);
  rejects(
    Both(
      Transform(String, (text) => text.trim()),
      Length(1),
    ),
    [' '],
  );
  accepts(Both({ a: Transform(String, Number) }, { a: Number }), [{ a: '1' }]);
});

test('exact hashes that no value could match are refused', () => {
  refuses(() => ({ p: Both({ a: 1 }, { b: 1 }) }), /at \/p: .*spread/);
  refuses(() => Both({ a: 1 }, HashWith({ b: 1 })), 'spread');
  refuses(() => Both(), 'at least one');
});

test('hashes that some value could match are not', () => {
  accepts(Both(HashWith({ a: 1 }), HashWith({ b: 1 })), [{ a: 1, b: 1 }]);
  accepts(Both({ a: 1, b: Optional(1) }, { a: Number }), [{ a: 1 }]);
  accepts(Both({ a: 1 }, { b: 1 }), [{ a: 1, b: 1 }], { extraKeys: 'allow' });
});

import { ObjectWith } from '../../../lib';
import {
  accepts,
  expectedToMatch,
  messageOf,
  placesOf,
  printsAs,
  refuses,
  rejects,
} from '../../support/expectations';

test('it requires members, own or inherited, of primitives too', () => {
  accepts(ObjectWith('length', 'slice'), ['', [], { length: undefined, slice: 1 }]);
  accepts(ObjectWith(Symbol.iterator), [new Set()]);
  rejects(ObjectWith('length', 'slice'), [{ length: 1 }, 1, null, undefined]);
});

test('the message names what is missing', () => {
  expect(messageOf(ObjectWith('a', 'b'), { a: 1 })).toBe(
    `${expectedToMatch('ObjectWith("a", "b")', '{ a: 1 }')}\nit lacks "b"`,
  );
  expect(placesOf(ObjectWith('a'), {})).toEqual(['/ members']);
  printsAs(ObjectWith('a'), 'ObjectWith("a")');
  refuses(() => ObjectWith(), 'one or more');
  refuses(() => ObjectWith(['a']), 'one or more');
});

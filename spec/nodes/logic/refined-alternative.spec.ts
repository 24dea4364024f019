import { Describe, Refine } from '../../../lib';
import { messageOf, placesOf } from '../../support/expectations';

const name = Refine(String, (text) => text !== 'root', { message: 'Not that one' });

test('the alternative that only its rule refuses is the intended branch', () => {
  expect(messageOf([name, null], 'root')).toBe('Not that one');
  expect(messageOf([Number, Describe(name, { title: 'Name' })], 'root')).toBe('Not that one');
});

test('no branch is intended where the value is of another kind, or two rules refuse it', () => {
  expect(placesOf([name, null], 1)).toEqual(['/ alternatives']);
  expect(placesOf([name, Refine(String, () => false)], 'root')).toEqual(['/ alternatives']);
});

import { Both, Not } from '../../../lib';
import {
  accepts,
  expectedToMatch,
  messageOf,
  placesOf,
  printsAs,
  rejects,
} from '../../support/expectations';

test('Not matches what its template does not', () => {
  accepts(Not({ a: Number }), [{ a: 'a' }, null, undefined]);
  rejects(Not({ a: Number }), [{ a: 1 }]);
  rejects({ a: Not(1) }, [{}]);
  expect(messageOf(Not(['root', 'admin']), 'root')).toBe(
    expectedToMatch('Not(["root", "admin"])', '"root"'),
  );
  expect(placesOf(Not(1), 1)).toEqual(['/ not']);
  printsAs(Not(null), 'Not(null)');
});

test('cast does not reach inside, so it checks the value that it is handed', () => {
  accepts(Not(Number), ['1'], { cast: true });
  rejects(Both(Number, Not(0)), ['0'], { cast: true });
});

import * as h from '../../../lib';
import { outputOf, placesOf, printsAs, refuses } from '../../support/expectations';
import { read } from '../forms/submit';

const { Branded } = h;

test('it checks and converts as its template does', () => {
  expect(outputOf(Branded('Id', Number), '7', { cast: true })).toBe(7);
  expect(placesOf({ id: Branded('Id', Number) }, { id: 'x' })).toEqual(['/id type']);
  expect(outputOf({ id: Branded('Id', h.Optional(Number)) }, {})).toEqual({});
  expect(outputOf({ id: Branded('Id', h.Renamed('ID', Number)) }, { ID: 1 })).toEqual({ id: 1 });
});

test('Form and Patch see through it', () => {
  expect(read({ ids: Branded('Ids', [Number]) }, 'ids=1')).toEqual({ ids: [1] });
  expect(outputOf(h.Patch({ a: Branded('A', { b: h.Default(1, 1) }) }), { a: {} })).toEqual({
    a: {},
  });
});

test('it prints, has an example, and exports as its template', () => {
  const id = Branded('Id', h.Range(5, 9));
  printsAs(id, 'Branded("Id", Range(5, 9))');
  expect(h.toSource(id)).toMatch(/Branded\(.Id., Range\(5, 9\)\)/);
  expect(h.exampleOf(id)).toBe(5);
  expect(h.toJSONSchema(id)).toEqual(h.toJSONSchema(h.Range(5, 9)));
});

test('the name must be a string', () => {
  refuses(() => Branded(String as never, 'Id'), /Branded: the name/);
});

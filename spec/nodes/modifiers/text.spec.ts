import * as h from '../../../lib';
import { mismatchesOf, outputOf, placesOf, printsAs, rejects } from '../../support/expectations';
import { faults, read } from '../forms/submit';

const { Lowercased, Trimmed } = h;
const name = Trimmed(h.Length(1, 3));

test('the string is changed first, and checked then', () => {
  expect(outputOf(name, ' \tAda\n')).toBe('Ada');
  expect(placesOf({ name }, { name: '  ' })).toEqual(['/name length']);
  expect(outputOf(Trimmed(Lowercased(h.Format('email'))), ' Ada@X.org ')).toBe('ada@x.org');
  expect(outputOf(Lowercased(['get', 'put']), 'GET')).toBe('get');
});

test('only a string matches, whatever the template within accepts', () => {
  rejects(name, [['a'], 1, null, undefined]);
  rejects(Lowercased(h.Anything), [1]);
  expect(mismatchesOf(name, 1)).toMatchObject([{ code: 'type', params: { type: 'String' } }]);
});

test('it can be the tag of a union', () => {
  const shapes = [
    { kind: Lowercased('dot'), x: Number },
    { kind: Lowercased('line'), y: Number },
  ];
  expect(outputOf(shapes, { kind: 'LINE', y: 1 })).toEqual({ kind: 'line', y: 1 });
});

test('a rule sees the changed string', () => {
  rejects(
    h.Refine(Trimmed(String), (text) => text !== 'Ada'),
    ['Ada '],
  );
});

test('in a form, a blank is absent, and a cast may follow', () => {
  const template = { name, nick: h.Optional(name), age: Trimmed(Number) };
  expect(read(template, 'name=+Ada&nick=+&age=+7')).toEqual({ name: 'Ada', age: 7 });
  expect(faults({ name }, 'name=++')).toEqual(['/name missing']);
});

test('a Patch keeps it', () => {
  expect(outputOf(h.Patch({ name, b: 1 }), { name: ' a' })).toEqual({ name: 'a' });
});

test('it prints, has an example, and exports as a string', () => {
  printsAs(Trimmed(Lowercased(String)), 'Trimmed(Lowercased(String))');
  expect(h.toSource(name)).toMatch('Trimmed(Length(1, 3))');
  expect(h.compile(name).matches(h.exampleOf(name))).toBe(true);
  expect(h.toJSONSchema(name)).toMatchObject({ type: 'string', minLength: 1, maxLength: 3 });
});

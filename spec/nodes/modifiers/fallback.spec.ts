import * as h from '../../../lib';
import { reprinted } from '../../source/load';
import { errorFrom, outputOf, placesOf, printsAs, refuses } from '../../support/expectations';
import { read } from '../forms/submit';

const { compile, Fallback } = h;
const page = Fallback(h.Both(h.Integer, h.Range(1, null)), 1);

test('good input keeps its output, and anything else gives the value', () => {
  expect([7, 0, 'x', null, undefined].map((value) => outputOf(page, value))).toEqual([
    7, 1, 1, 1, 1,
  ]);
  expect(outputOf(page, '7', { cast: true })).toBe(7);
  expect(outputOf(Fallback({ a: h.Default(Number, 2) }, { a: 0 }), {})).toEqual({ a: 2 });
});

test('an absent key gets the value, but not in a Patch', () => {
  expect(outputOf({ page }, {})).toEqual({ page: 1 });
  expect(outputOf(h.Patch({ page }), {})).toEqual({});
  expect(outputOf(h.Patch({ page }), { page: 'x' })).toEqual({ page: 1 });
  expect(outputOf({ page: Fallback(h.Optional(Number), undefined) }, {})).toStrictEqual({});
});

test('a blank under cast is absent in a Patch', () => {
  expect(outputOf(h.Patch({ page }), { page: '' }, { cast: true })).toStrictEqual({});
  expect(outputOf({ page }, { page: '' }, { cast: true })).toEqual({ page: 1 });
});

test('an alternative that matches as it is wins over a fallback', () => {
  expect(['x', null].map((value) => outputOf([page, String], value))).toEqual(['x', 1]);
  expect(outputOf([{ kind: Fallback('a', 'a') }, { kind: 'b' }], { kind: 'b' })).toEqual({
    kind: 'b',
  });
});

test('the value is not checked, and each output has its own copy', () => {
  const tags = ['a'];
  const schema = compile(Fallback([Number], tags as never));
  tags.push('b');
  schema.parse(1).push(1);
  expect(schema.parse(1)).toEqual(['a']);
});

test('a function makes the value, and only when it is needed', () => {
  const make = jest.fn(() => 5);
  const schema = compile(Fallback(Number, make));
  expect(schema.parse(1)).toBe(1);
  expect(make).not.toHaveBeenCalled();
  expect(schema.parse('x')).toBe(5);
  expect(make).toHaveBeenCalledWith();
});

test('it catches a Transform that throws, but not its own function', () => {
  const broken = () => JSON.parse('{');
  expect(outputOf(Fallback(h.Transform(String, broken), 0), 'x')).toBe(0);
  expect(placesOf(Fallback(Number, broken), 'x')).toEqual(['/ transform']);
});

test('it catches neither the depth limit nor a wrong template', () => {
  expect(placesOf(Fallback([[Number]], []), [[1]], { maxDepth: 1 })).toEqual(['/0 too_deep']);
  const wrong = compile(
    Fallback(
      h.Lazy(() => undefined),
      0,
    ),
  );
  expect(errorFrom(() => wrong.parse(1))).toBeInstanceOf(h.InvalidSchemaError);
});

test('an async rule is refused, behind a Lazy too', async () => {
  const rule = h.RefineAsync(String, async () => true);
  refuses(() => Fallback({ a: rule }, { a: '' }), /Fallback/);
  const hidden = compile(
    Fallback(
      h.Lazy(() => rule),
      '',
    ),
  );
  await expect(hidden.parseAsync('a')).rejects.toBeInstanceOf(h.InvalidSchemaError);
});

test('it keeps the key of a Renamed', () => {
  const template = { page: Fallback(h.Renamed('p', Number), 1) };
  expect([{ p: 2 }, { p: 'x' }].map((each) => outputOf(template, each).page)).toEqual([2, 1]);
});

test('a form is read for the template within', () => {
  const search = { page, tags: Fallback([['a', 'b']], []), box: Fallback({ w: Number }, { w: 0 }) };
  expect(read(search, 'page=3&tags=a&box.w=2')).toEqual({ page: 3, tags: ['a'], box: { w: 2 } });
  expect(read(search, 'page=x&tags=c&box.w=x')).toEqual({ page: 1, tags: [], box: { w: 0 } });
  expect(read(search, 'page=2&page=3').page).toBe(1);
});

test('it prints, has an example, and is required only in the output', () => {
  printsAs(Fallback(Number, 1), 'Fallback(Number, 1)');
  expect(h.toSource({ a: Fallback(Number, 1) })).toMatch('Fallback(Number, 1)');
  expect(h.exampleOf(Fallback(h.Range(5, 9), 0))).toBe(5);
  const [input, output] = (['input', 'output'] as const).map((io) =>
    h.toJSONSchema({ a: Fallback(Number, 1) }, { io }),
  );
  expect(input.properties).toEqual({ a: { type: 'number' } });
  expect([input.required, output.required]).toEqual([undefined, ['a']]);
});

test('its source still fills in the key where a cycle closes at it', () => {
  const node: Record<string, unknown> = { id: Number };
  node.next = Fallback(node, null);
  const output = outputOf(reprinted({ first: node.next }), { first: { id: 1 } });
  expect(output).toEqual({ first: { id: 1, next: null } });
});

test('it needs its second argument', () => {
  refuses(() => (Fallback as CallableFunction)(Number), /second argument/);
});

import * as h from '../../../lib';

const pathsOf = async (template, value, options?) => {
  const { mismatches = [] } = await h.compile(template, options).safeParseAsync(value);
  return mismatches.map(({ path }) => path);
};

describe('a rule that is reached twice at one location', () => {
  const lower = (text) => text.toLowerCase();

  test('runs for each different value', async () => {
    const name = h.RefineAsync(String, async (text) => text !== 'root');
    expect(await pathsOf(h.Both(name, h.Transform(String, lower), name), 'ROOT')).toEqual(['']);
  });

  test('runs again for an object that was changed in place', async () => {
    const user = h.RefineAsync({ name: String }, async ({ name }) => name !== 'root');
    const change = h.Transform(h.Hash, (hash) => Object.assign(hash, { name: lower(hash.name) }));
    expect(await pathsOf(h.Both(user, change, user), { name: 'ROOT' })).toEqual(['']);
  });

  test('runs for each of two instances that look alike', async () => {
    class Name {
      #text;
      constructor(text) {
        this.#text = text;
      }
      get isRoot() {
        return this.#text === 'root';
      }
    }
    const name = h.RefineAsync(Name, async ({ isRoot }) => !isRoot);
    const swap = h.Transform(Name, () => new Name('root'));
    expect(await pathsOf(h.Both(name, swap, name), new Name('kit'))).toEqual(['']);
  });

  test('runs once for equal values, cyclic ones too', async () => {
    const rule = jest.fn(async () => true);
    const checked = h.RefineAsync(h.HashWith({ n: h.Default(Number, 1) }), rule);
    const value = { list: [new Map([[1, {}]])] };
    value.list.push(value.list);
    await h.compile(h.Both(checked, checked)).parseAsync(value);
    expect(rule).toHaveBeenCalledTimes(1);
  });
});

describe('the rules within a container that is rejected as a whole', () => {
  const list = Array.from({ length: 3000 }, (_, index) => `${index}`);

  test.each([
    ['ArrayOf', (item) => h.ArrayOf(item, { max: 5 }), list],
    ['Length after a list', (item) => h.Both([item], h.Length(0, 5)), list],
    ['Length after a Set', (item) => h.Both(h.SetOf(item), h.Length(0, 5)), new Set(list)],
    [
      'Length after a Dictionary',
      (item) => h.Both(h.Dictionary(item), h.Length(0, 5)),
      { ...list },
    ],
    ['a rule on a list', (item) => h.Refine([item], (all) => all.length <= 5), list],
    ['rows', (item) => h.ArrayOf({ id: item }, { max: 5 }), list.map((id) => ({ id }))],
    [
      'a Form',
      (item) => h.Form({ ids: h.ArrayOf(item, { max: 5 }) }),
      new URLSearchParams(list.map((id) => ['ids', id])),
    ],
  ])('are limited for %s', async (_name, around, value) => {
    const rule = jest.fn(async () => true);
    expect(await pathsOf(around(h.RefineAsync(String, rule)), value)).toHaveLength(1);
    expect(rule).toHaveBeenCalledTimes(100);
  });

  test('are not limited by a mismatch elsewhere', async () => {
    const id = h.RefineAsync(String, async (text) => text !== '2999');
    const template = { name: String, age: Number, ids: [id] };
    expect(await pathsOf(template, { name: 1, ids: list })).toEqual(['', '/name', '/ids/2999']);
  });
});

describe.each([
  ['Refine', h.Refine],
  ['RefineAsync', h.RefineAsync],
])('%s', (_name, refine) => {
  test('locates many problems with a few readings of the form', async () => {
    const sent = new URLSearchParams(
      Array.from({ length: 600 }, (_, i) => [`rows[${i * 2}].n`, '1']),
    );
    const forEach = jest.spyOn(sent, 'forEach');
    const everyRow = ({ rows }) => rows.map((_, index) => ({ at: ['rows', index, 'n'] }));
    const template = refine(h.Form({ rows: [{ n: Number }] }), everyRow);
    const paths = await pathsOf(template, sent, { maxMismatches: Infinity });
    expect([paths.length, paths.at(-1)]).toEqual([600, '/rows/1198/n']);
    expect(forEach.mock.calls.length).toBeLessThan(5);
  });

  test('takes a function for its message, or for that of a problem', async () => {
    const message = ({ path, code }) => `${code} at ${path}`;
    const rule = () => [{ at: 'a' }, { at: 'b', message: ({ path }) => `own at ${path}` }];
    const template = h.Describe(refine(h.Hash, rule, { message }), { message: 'outer' });
    const schema = h.compile(template, { messages: { refinement: 'table' } });
    const { mismatches } = await schema.safeParseAsync({});
    const messages = { a: ['refinement at /a'], b: ['own at /b'] };
    expect(h.messagesByPath(mismatches)).toEqual(messages);
    expect(
      h.messagesByPath(JSON.parse(JSON.stringify(mismatches)), { refinement: 'other' }),
    ).toEqual(messages);
    const { issues } = await schema['~standard'].validate({});
    expect(issues.map((issue) => [issue.message])).toEqual(Object.values(messages));
  });
});

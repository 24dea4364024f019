import { Anything, compile, RefineAsync, Transform } from '../../../lib';

describe('an async rule', () => {
  it.each(['strip', 'allow'] as const)(
    'sees the value from before a Transform mutates it, under %s',
    async (extraKeys) => {
      const rule = RefineAsync(
        { users: [{ pw: String }] },
        async ({ users }) => users[0].pw !== 'bad',
      );
      const hashed = Transform(rule, (output) => Object.assign(output.users[0], { pw: 'hashed' }));
      const schema = compile(hashed, { extraKeys });
      expect((await schema.safeParseAsync({ users: [{ pw: 'bad', x: 1 }] })).success).toBe(false);
      expect(await schema.parseAsync({ users: [{ pw: 'good', x: 1 }] })).toMatchObject({
        pw: 'hashed',
      });
    },
  );

  it('is given cycles, holes, getters and instances as they are', async () => {
    const get = jest.fn();
    const value = {
      holes: new Array(1e9),
      own: new (class extends Map {})(),
      set: new Set([1]),
      self: {},
    };
    value.self = Object.defineProperty(value, 'lazy', { get, enumerable: true });
    let seen;
    await compile(RefineAsync(Anything, async (given) => Boolean((seen = given)))).parseAsync(
      value,
    );
    expect([seen.self === seen, seen.own === value.own, seen.holes.length]).toEqual([
      true,
      true,
      1e9,
    ]);
    expect(seen.set).toEqual(new Set([1]));
    expect(get).not.toHaveBeenCalled();
  });
});

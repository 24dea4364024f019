import fc from 'fast-check';
import {
  Anything,
  compile,
  Default,
  Form,
  Hash,
  Lazy,
  Maybe,
  Optional,
  RefineAsync,
} from '../../../lib';
import { FormReader } from '../../../lib/nodes/forms/reading';

const tree = { a: Optional(Lazy(() => tree)), b: [Lazy(() => tree)], c: Boolean };
const TEMPLATES = [
  { a: [Anything], b: Boolean, c: Maybe(Anything) },
  { a: [{ b: Boolean, c: [String] }], b: { a: Default(String, 'none'), c: [[String]] } },
  { a: Optional({ b: Optional(Anything) }), b: [Boolean], ['__proto__']: Optional(String) },
  tree,
  Hash,
];
const NAMES =
  'a b c d __proto__ a[] b[] a[0] a[2] a[99] a.b a[0].b a.2.b a[0].c a[0].c[] a[1].d a[].b b.a b.c b.c[1] b.c[1][0] b.c[] b[0].c b[1].a.c a.a.c'.split(
    ' ',
  );

describe('the fast reader', () => {
  it('handles an ordinary form', () => {
    const general = jest.spyOn(FormReader.prototype, 'readForm');
    const schema = compile(Form({ rows: [{ n: Number, box: Boolean }], tags: [String] }), {
      extraKeys: 'strip',
    });
    const input = new URLSearchParams(
      'csrf=x&rows[0].n=&rows[1].n=2&rows[1].box=0&rows[1].box=1&tags=a',
    );
    expect(schema.parse(input)).toEqual({ rows: [{ n: 2, box: true }], tags: ['a'] });
    expect(general).not.toHaveBeenCalled();
    general.mockRestore();
  });

  it('agrees with the general reader, which an async rule requires', async () => {
    const options = { extraKeys: 'allow', maxDepth: 4 } as const;
    const pairs = TEMPLATES.map((template) => [
      compile(Form(template), options),
      compile(Form(RefineAsync(template, async () => true)), options),
    ]);
    const entry = fc.tuple(fc.constantFrom(...NAMES), fc.constantFrom('', '1', '0'));
    let passed = 0;
    const property = fc.asyncProperty(fc.array(entry, { maxLength: 5 }), async (entries) => {
      const input = new URLSearchParams(entries);
      for (const [fast, general] of pairs) {
        const result = await general.safeParseAsync(input);
        expect(fast.matches(input)).toBe(result.success);
        if (!result.success) continue;
        expect(fast.parse(input)).toStrictEqual(result.data);
        passed++;
      }
    });
    await fc.assert(property, { seed: 10, numRuns: 500 });
    expect(passed).toBeGreaterThan(1000);
  });
});

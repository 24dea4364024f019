import { expectTypeOf } from 'expect-type';
import {
  compile,
  Default,
  Form,
  HashWith,
  Maybe,
  Optional,
  Refine,
  RefineAsync,
  Transform,
  When,
  type Infer,
  type InferInput,
  type RuleProblem,
} from 'hashema';

const shape = { a: Transform(String, Number), b: Default(Number, 1), c: Optional(String) };
type Output = { a: number; b: number; c?: string | undefined };

export const whole = Refine(shape, (value) => {
  expectTypeOf(value).toEqualTypeOf<Output>();
  return value.c && value.a > value.b;
});
expectTypeOf<Infer<typeof whole>>().toEqualTypeOf<Output>();
expectTypeOf<InferInput<typeof whole>>().toEqualTypeOf<InferInput<typeof shape>>();

const nested = compile(
  Form(
    Refine(
      Refine({ a: Number, b: String, c: Optional(Boolean) }, (value) => value.a > 0),
      (value) => {
        expectTypeOf(value).toEqualTypeOf<{ a: number; c?: boolean | undefined }>();
        return value.c ? [] : [{ at: ['a'], message: 'No' }];
      },
      { needs: ['a', 'c'], at: 'a', message: undefined },
    ),
  ),
);
expectTypeOf(nested.parse(0)).toEqualTypeOf<{ a: number; b: string; c?: boolean | undefined }>();

Refine(
  Maybe([
    { kind: 'n', value: Number, x: 1 },
    { kind: 's', value: String },
  ]),
  (given) => {
    expectTypeOf(given).toEqualTypeOf<
      { kind: 'n'; value: number } | { kind: 's'; value: string } | null
    >();
    return true;
  },
  { needs: ['kind', 'value'] },
);

const named = ({ a }: { a: number }): RuleProblem[] => (a ? [] : [{ at: 'a' }]);
expectTypeOf(compile(Refine(shape, named)).parse(0)).toEqualTypeOf<Output>();
expectTypeOf(compile({ a: Refine(Optional(Number), () => true) }).parse(0)).toEqualTypeOf<{
  a?: number | undefined;
}>();

// @ts-expect-error: the key is not among those that it needs
Refine(shape, (value) => value.b > 0, { needs: ['a'] });
// @ts-expect-error: there is no such key
Refine(shape, () => true, { needs: ['d'] });
// @ts-expect-error: a string is no result
Refine(Number, () => 'too small');
// @ts-expect-error: a promise needs RefineAsync
Refine(Number, async () => true);
// @ts-expect-error: the output is a number
Refine(Number, (text: string) => text === '');

const waiting = compile({ users: [RefineAsync(shape, async ({ a }) => a > 0, { needs: ['a'] })] });
expectTypeOf(waiting.parseAsync(0)).toEqualTypeOf<Promise<{ users: Output[] }>>();
RefineAsync(String, async (name) => (name ? true : [{ message: 'No' }]));

type Waits<S extends { '~standard': { validate(value: unknown): unknown } }> = [
  Extract<ReturnType<S['~standard']['validate']>, Promise<unknown>>,
] extends [never]
  ? false
  : true;
const free = RefineAsync(String, async () => true);
export const around = compile(Form(Refine({ a: Optional(When(String, free)) }, () => true)));
expectTypeOf<Waits<typeof waiting>>().toEqualTypeOf<true>();
expectTypeOf<Waits<typeof around>>().toEqualTypeOf<true>();
expectTypeOf<Waits<typeof nested>>().toEqualTypeOf<false>();

expectTypeOf(compile(When(HashWith({ a: 1 }), { a: Number }, String)).parse(0)).toEqualTypeOf<
  { a: number } | string
>();
expectTypeOf(compile(When(String, /a/)).parse(0)).toEqualTypeOf<unknown>();

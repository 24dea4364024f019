import { expectTypeOf } from 'expect-type';
import * as h from 'hashema';

declare function of<const T extends h.Template>(template: T): h.Infer<T>;
declare function inputOf<const T extends h.Template>(template: T): h.InferInput<T>;

// Fallback
const search = h.template({ sort: h.Fallback(['asc', 'desc'], 'asc') });
expectTypeOf(of(search)).toEqualTypeOf<{ sort: 'asc' | 'desc' }>();
expectTypeOf(inputOf(search)).toEqualTypeOf<{ sort?: unknown }>();
expectTypeOf(of(h.Patch(search))).toEqualTypeOf<{ sort?: 'asc' | 'desc' | undefined }>();
expectTypeOf(of(h.Fallback(h.Transform(String, Number), () => 0))).toBeNumber();
// @ts-expect-error -- the value is an output
h.Fallback(h.Transform(String, Number), '0');
// @ts-expect-error -- the value does not widen the type
h.Fallback(['asc', 'desc'], 'up');

// Trimmed and Lowercased
expectTypeOf(of(h.Trimmed(h.Length(1, 80)))).toEqualTypeOf<string>();
expectTypeOf(of(h.Trimmed(h.Lowercased(['get', 'put'])))).toEqualTypeOf<'get' | 'put'>();
expectTypeOf(inputOf(h.Lowercased(['get', 'put']))).toEqualTypeOf<string>();
expectTypeOf(of(h.Trimmed(h.Transform(String, Number)))).toBeNumber();
expectTypeOf(of(h.Form({ age: h.Trimmed(Number) })).age).toBeNumber();
expectTypeOf(inputOf(h.Both(h.Lowercased(String), ['a', 'b']))).toEqualTypeOf<string>();

// Branded
type UserId = string & h.Brand<'UserId'>;
const userId = h.Branded('UserId', h.Format('uuid'));
expectTypeOf(of(userId)).toEqualTypeOf<UserId>();
expectTypeOf(inputOf(userId)).toEqualTypeOf<string>();
expectTypeOf(of(h.Branded('PostId', String))).not.toExtend<UserId>();
expectTypeOf(of(h.Branded('AdminId', userId))).toExtend<UserId>();
expectTypeOf(of({ id: h.Branded('UserId', h.Optional(h.Maybe(String))) })).toEqualTypeOf<{
  id?: UserId | null | undefined;
}>();
expectTypeOf(of(h.Patch({ id: userId })).id).toEqualTypeOf<UserId | undefined>();
expectTypeOf(of(h.Both(userId, h.Length(1)))).toExtend<UserId>();
expectTypeOf(of(h.Branded('Any', h.Anything))).toExtend<h.Brand<'Any'> | null | undefined>();

// AllOf
expectTypeOf(of(h.AllOf(h.Length(8), /\d/))).toEqualTypeOf<string>();
expectTypeOf(of(h.AllOf(h.HashWith({ a: 1 }), h.HashWith({ b: String }))).b).toBeString();

// Notes, options and errors
h.Describe(Number, { deprecated: true, default: 0, 'x-unit': 'cm' });
// @ts-expect-error -- no such note
h.Describe(Number, { unit: 'cm' });
h.Form({}, { clearBlanks: true, ignore: ['csrf', /^utm_/] });
// @ts-expect-error -- no such option
h.Form({}, { clear: true });
declare const error: h.ValidationError;
expectTypeOf(error.issues[0].path).toEqualTypeOf<readonly PropertyKey[]>();
expectTypeOf(error.mismatches[0].reasons).toEqualTypeOf<readonly h.Mismatch[] | undefined>();
export class OwnError extends h.ValidationError {}

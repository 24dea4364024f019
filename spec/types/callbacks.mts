import { expectTypeOf } from 'expect-type';
import * as h from 'hashema';

export const [ofLiteral] = [{ a: String }].map(h.Patch);
export const [ofCompiled] = [h.compile({ a: String })].map(h.Patch);
export const [parts] = [String].map(h.Split);
expectTypeOf<h.Infer<typeof ofLiteral>>().toEqualTypeOf<{ a?: string | undefined }>();
expectTypeOf<h.Infer<typeof ofCompiled>>().toEqualTypeOf<{ a?: string | undefined }>();
expectTypeOf<h.Infer<typeof parts>>().toEqualTypeOf<string[]>();

// @ts-expect-error An index alone is no options.
h.Patch({ a: String }, 0);
// @ts-expect-error Nor is it a separator.
h.Split(String, 0);

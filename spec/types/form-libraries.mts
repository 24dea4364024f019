import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import * as tanstack from '@tanstack/react-form';
import { expectTypeOf } from 'expect-type';
import * as h from 'hashema';
import { useFieldArray, useForm } from 'react-hook-form';

const fields = h.template({
  name: String,
  age: h.Optional(h.Range(18, 120)),
  plan: ['free', 'paid'],
  news: Boolean,
  items: [{ qty: Number }],
});
const form = h.compile(h.Form(fields));
const cast = h.compile(fields, { cast: true });
const defaultValues = { name: '', age: '', plan: '', news: false, items: [{ qty: '' }] };
type Values = typeof defaultValues;

// TanStack Form
const formValidator: h.FormValidator<typeof form, Values> = form;
const castValidator: h.FormValidator<typeof cast, Values> = cast;
for (const api of [
  tanstack.useForm({ defaultValues, validators: { onChange: formValidator } }),
  tanstack.useForm({ defaultValues, validators: { onChange: castValidator } }),
]) {
  expectTypeOf(api.state.values).toEqualTypeOf<Values>();
  expectTypeOf(api.state.errorMap.onChange?.name[0].message).toEqualTypeOf<string | undefined>();
}
const api = tanstack.useForm({ defaultValues, validators: { onChange: formValidator } });
expectTypeOf(api.getFieldValue('items[0].qty')).toBeString();
api.pushFieldValue('items', { qty: '' });
// @ts-expect-error -- a misspelt name
api.getFieldValue('nmae');

type Accepts<S extends h.Schema, V> = S extends h.FormValidator<S, V> ? true : false;
type Schemas = typeof form | typeof cast;
expectTypeOf<Accepts<Schemas, Values>>().toEqualTypeOf<true>();
expectTypeOf<Accepts<Schemas, Values & { aeg: string }>>().toEqualTypeOf<false>();
expectTypeOf<Accepts<Schemas, { items: { qyt: string }[] }>>().toEqualTypeOf<false>();
interface Misspelt {
  nmae: string;
}
expectTypeOf<Accepts<Schemas, Misspelt>>().toEqualTypeOf<false>();
export const open = h.compile(h.Form({ words: h.Dictionary(String), photo: h.Maybe(File) }));
expectTypeOf<
  Accepts<typeof open, { words: { a: string }; photo: File | null }>
>().toEqualTypeOf<true>();

// Under cast, the input type will do for the default values too.
const typed: h.InferInput<typeof cast> = { ...defaultValues, plan: 'free' };
tanstack.useForm({ defaultValues: typed, validators: { onChange: cast } });

// react-hook-form
const { control, register, handleSubmit, formState } = useForm({
  resolver: standardSchemaResolver(cast),
  defaultValues: { ...defaultValues, plan: 'free' },
});
const items = useFieldArray({ control, name: 'items' });
items.append({ qty: '' });
expectTypeOf(items.fields[0].qty).toEqualTypeOf<number | string>();
expectTypeOf(formState.errors.items?.[0]?.qty?.message).toEqualTypeOf<string | undefined>();
register('items.0.qty');
handleSubmit((data) => expectTypeOf(data).toEqualTypeOf<h.Infer<typeof fields>>());
// @ts-expect-error -- a misspelt name
register('items.0.qyt');
// @ts-expect-error -- a misspelt name
useFieldArray({ control, name: 'itmes' });
// @ts-expect-error -- a misspelt name
items.append({ qyt: '' });

const nested = h.compile({ order: h.Cast({ rows: h.Default([{ parts: [{ n: Number }] }], []) }) });
const inner = useForm({ resolver: standardSchemaResolver(nested) });
useFieldArray({ control: inner.control, name: 'order.rows' }).append({ parts: [] });
useFieldArray({ control: inner.control, name: 'order.rows.0.parts' }).append({ n: '' });

const whole = useForm({ resolver: standardSchemaResolver(form) });
useFieldArray({ control: whole.control, name: 'items' });

// Only rows under cast are affected, and only in what other libraries are told.
export const [ids, oneOrMany] = [
  h.compile({ ids: [Number], rows: [{ a: 1 }] }, { cast: true }),
  h.compile([{ a: 1 }, [{ a: 1 }]]),
];
expectTypeOf<{ ids: '7'; rows: [] }>().toExtend<StandardSchemaV1.InferInput<typeof ids>>();
expectTypeOf<{ ids: '7'; rows: { a: 1 } }>().toExtend<h.InferInput<typeof ids>>();
expectTypeOf<{ a: 1 }>().toExtend<StandardSchemaV1.InferInput<typeof oneOrMany>>();
expectTypeOf<FormData>().toExtend<StandardSchemaV1.InferInput<typeof form>>();
cast satisfies h.Schema<h.Infer<typeof cast>, h.InferInput<typeof cast>>;
cast satisfies StandardSchemaV1<h.InferInput<typeof cast>, h.Infer<typeof cast>>;

// zod and valibot read no FormData, so each form comes with the few lines that their users write
// for it. Those lines know the form's names, and so do less than `Form` does.
import assert from 'node:assert/strict';
import { makeFaker } from '../payloads/faker.mjs';
import { assertSameJSON } from '../tasks.mjs';
import { COUNT, parsed } from '../workloads.mjs';

const SAME = [(form) => form.password === form.again, 'The passwords differ'];

/** The fields that are not blank. */
function filledIn(formData) {
  const fields = {};
  formData.forEach((value, name) => {
    if (value.trim() !== '') fields[name] = value;
  });
  return fields;
}

/** The same, with `tags` as a list, and names such as `items[0].qty` as rows. */
function withRows(formData) {
  const fields = { tags: [] };
  const rows = new Map();
  formData.forEach((value, name) => {
    if (value.trim() === '') return;
    const [, index, key] = /^items\[(\d+)]\.(\w+)$/.exec(name) ?? [];
    if (key) {
      if (!rows.has(index)) rows.set(index, {});
      rows.get(index)[key] = value;
    } else if (name === 'tags') fields.tags.push(value);
    else fields[name] = value;
  });
  fields.items = [...rows.values()];
  return fields;
}

const FORMS = {
  'sign-up': {
    decode: filledIn,
    sample(fake) {
      const password = `${fake.name()} ${fake.between(100, 999)}`;
      const age = fake.orAbsent(fake.between(18, 120));
      return { email: fake.email(), password, again: password, age, news: fake.boolean() };
    },
    faults: { email: '', password: 'short', again: 'something else', age: '17', stray: '1' },
  },
  order: {
    decode: withRows,
    sample: (fake) => ({
      email: fake.email(),
      note: fake.orAbsent(fake.text(2, 8)),
      tags: fake.list(0, 3, () => fake.text(1, 1)),
      items: fake.list(1, 8, () => ({
        name: fake.text(1, 3),
        qty: fake.between(1, 99),
        gift: fake.boolean(),
      })),
    }),
    faults: { email: 'ada', 'items[0].qty': '1.5', 'items[0].name': '', 'items[0].stray': '1' },
  },
};

function hashemaForms({ Both, compile, Form, Format, Integer, Length, Optional, Range, Refine }) {
  const email = Format('email');
  const [password, age] = [Both(String, Length(8)), Optional(Range(18, 120))];
  const item = { name: String, qty: Both(Integer, Range(1, 99)), gift: Boolean };
  const templates = {
    'sign-up': Refine({ email, password, again: String, age, news: Boolean }, SAME[0], {
      at: 'again',
      needs: ['password', 'again'],
      message: SAME[1],
    }),
    order: { email, note: Optional(String), tags: [String], items: [item] },
  };
  return (workload) => compile(Form(templates[workload])).parse;
}

function zodForms(z, finish = (schema) => schema) {
  const [email, box] = [z.email(), z.stringbool().default(false)];
  const [password, age] = [z.string().min(8), z.coerce.number().min(18).max(120).optional()];
  const qty = z.coerce.number().int().min(1).max(99);
  const schemas = {
    'sign-up': z
      .strictObject({ email, password, again: z.string(), age, news: box })
      .refine(SAME[0], { path: ['again'], message: SAME[1] }),
    order: z.strictObject({
      email,
      note: z.string().optional(),
      tags: z.array(z.string()),
      items: z.array(z.strictObject({ name: z.string(), qty, gift: box })),
    }),
  };
  return (workload) => {
    const [schema, { decode }] = [finish(schemas[workload]), FORMS[workload]];
    return (formData) => schema.parse(decode(formData));
  };
}

function valibotForms(v) {
  const text = (...steps) => v.pipe(v.string(), ...steps);
  const [email, box] = [text(v.email()), v.optional(text(v.parseBoolean()), 'off')];
  const age = v.optional(text(v.toNumber(), v.minValue(18), v.maxValue(120)));
  const qty = text(v.toNumber(), v.integer(), v.minValue(1), v.maxValue(99));
  const schemas = {
    'sign-up': v.pipe(
      v.strictObject({ email, password: text(v.minLength(8)), again: v.string(), age, news: box }),
      v.forward(v.partialCheck([['password'], ['again']], ...SAME), ['again']),
    ),
    order: v.strictObject({
      email,
      note: v.optional(v.string()),
      tags: v.array(v.string()),
      items: v.array(v.strictObject({ name: v.string(), qty, gift: box })),
    }),
  };
  return (workload) => {
    const [schema, { decode }] = [schemas[workload], FORMS[workload]];
    return (formData) => v.parse(schema, decode(formData));
  };
}

const [hashema, zod, valibot] = await Promise.all(
  ['../../dist/index.mjs', 'zod', 'valibot'].map((name) => import(name)),
);

const PARSERS = {
  hashema: () => hashemaForms(hashema),
  zod: () => zodForms(zod),
  'zod-compiled': () => zodForms(zod, zod.compile),
  valibot: () => valibotForms(valibot),
};

/** The fields that a browser sends for some data: a blank for what is left out, and no unticked box. */
function fieldsOf(value, name) {
  if (typeof value === 'boolean') return value ? [[name, 'on']] : [];
  if (typeof value !== 'object') return [[name, String(value ?? '')]];
  return Object.entries(value).flatMap(([key, item]) => {
    if (!Array.isArray(value)) return fieldsOf(item, name ? `${name}.${key}` : key);
    return fieldsOf(item, typeof item === 'object' ? `${name}[${key}]` : name);
  });
}

/** By way of text, so that no name is a string that the engine has already seen. */
function formDataOf(fields) {
  const formData = new FormData();
  const received = new URLSearchParams(String(new URLSearchParams(fields)));
  received.forEach((value, name) => formData.append(name, value));
  return formData;
}

export default {
  title: '`parse` of a `FormData`',
  workloads: Object.keys(FORMS),
  peers: ['zod', 'valibot'],
  others: ['zod-compiled'],
  prepare(_library, workload, name) {
    const { sample, faults } = FORMS[workload];
    const run = PARSERS[name]()(workload);
    const fake = makeFaker();
    const wanted = Array.from({ length: COUNT }, () => sample(fake));
    const inputs = wanted.map((data) => formDataOf(fieldsOf(data)));
    const verify = () => {
      inputs.forEach((input, index) => assertSameJSON(run(input), parsed(wanted[index])));
      for (const [field, wrong] of Object.entries(faults)) {
        const spoilt = formDataOf(fieldsOf(wanted[0]));
        spoilt.set(field, wrong);
        assert.throws(() => run(spoilt));
      }
    };
    return { run, verify, inputs };
  },
};

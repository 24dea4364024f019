// The cases that put every helper, and users' nodes, inside and around every other.
import fc from 'fast-check';
import { inspect } from 'node:util';
import * as h from '../../lib';
import {
  among,
  around,
  choice,
  dataOf,
  hashOf,
  leaf,
  listOf,
  oneof,
  templatesOf,
  tuple,
} from './cases';
import { OwnHash, OwnLiteral, OwnOptional } from './own-nodes';

class Point {
  x = 1;
}

/** A leaf with fields of the names that the package itself has use for. */
class Even extends h.Schema {
  weight = 0.5;
  exact = true;
  transparent = true;

  check(value) {
    return typeof value === 'number' && value % 2 === 0;
  }
}

/** A container in the released style, which declares nothing and does not count the depth. */
class Bag extends h.Schema {
  constructor(readonly member) {
    super();
  }

  source(print) {
    return `new ${this.constructor.name}(${print(this.member)})`;
  }

  compile(context) {
    return new Bag(context.compile(this.member));
  }

  evaluate(value, walk) {
    if (!Array.isArray(value)) return h.INVALID;
    walk.enter(value);
    const outputs = [];
    for (const [index, item] of value.entries()) {
      outputs.push(walk.evaluate(this.member, item, index));
      if (outputs[index] === h.INVALID) return h.INVALID;
    }
    return outputs;
  }

  emit(code, value) {
    const test = code.check(this.member, 'item');
    return `${code.constant(Array.isArray)}(${value})&&[...${value}].every((item)=>${test})`;
  }
}

/** A container whose verdict depends on its child's output. */
class NoText extends Bag {
  compile(context) {
    return new NoText(context.compile(this.member));
  }

  evaluate(value, walk) {
    const outputs = super.evaluate(value, walk);
    return outputs === h.INVALID || inspect(outputs).includes("'") ? h.INVALID : outputs;
  }

  emit(code, value) {
    return code.interpret(this, value);
  }
}

/** A template that is made anew for each use, so that a contradiction in it throws only then. */
class Later extends h.Schema {
  constructor(readonly make) {
    super();
  }

  compile(context) {
    return context.compile(this.make());
  }

  source(print) {
    return print(this.make());
  }
}

const compiled = (template, options?) => new Later(() => h.compile(template, options));

export const FURTHER_LEAVES = [
  leaf(new Even(), 0, 2),
  leaf(h.Both(Point, { x: Number }), new Point(), Object.assign(new Point(), { y: 2 })),
  leaf(h.Format('email'), 'a@b.c', ''),
  leaf(h.Enum({ A: 'a', One: 1 }), 'a', 1),
  leaf(h.Fields({ length: h.Range(1, 2) }), [1], { length: 2 }),
  leaf(['a', 'ab'], 'a', ''),
  leaf([1, 2], 1, '2'),
  leaf(Number, '1', ' 2 ', ''),
  leaf(Boolean, 'yes', '0'),
  leaf(h.Trimmed(h.Length(1, 2)), ' a ', 'ab', ' '),
  leaf(h.Lowercased(['a', 'ab']), 'A', 'ab'),
  leaf(h.Format('local-time'), '14:30', '24:00'),
];

const SCOPES = among(
  { cast: true },
  { cast: false },
  { extraKeys: 'strip' },
  { extraKeys: 'allow' },
  { indifferentAccess: 'case' },
);

/** Ways to wrap a template, each with the data that it adds. */
const WRAPPERS = [
  [(inner) => inner],
  [(inner) => inner],
  [h.Optional, undefined, ''],
  [h.Maybe, null, ' '],
  [(inner) => OwnOptional(inner), undefined],
  [(inner) => h.Default(h.Maybe(inner), null), undefined],
  [(inner) => h.Default(h.Optional(inner), () => undefined, { forNull: true }), null],
  [(inner) => h.Describe(inner, { message: ({ code }) => `wrong ${code}` })],
  [(inner) => h.Lazy(() => inner)],
  [(inner) => h.Transform(inner, (output) => output)],
  [(inner) => h.Both(inner, h.Anything)],
  [(inner) => h.Either(inner)],
  [(inner) => h.Refine(inner, (output) => output !== 1 && output?.a !== 1, { at: 'a' })],
  [(inner) => compiled(inner)],
  [(inner) => h.Branded('Name', inner)],
];

const wrapper = among(...WRAPPERS).map(([wrap, ...more]) => around(wrap, ...more));
const tag = oneof(
  among('t0', 't1', 1).map((value) => leaf(value, value)),
  among(
    leaf(['t0', 't2'], 't2'),
    leaf(h.Optional('t1'), 't1', undefined),
    leaf(new Set([1]), 1),
    leaf(OwnLiteral('t0'), 't0'),
  ),
);

/** One value with the keys of several, for hashes that all see it. */
const merged = (cases) =>
  tuple(...dataOf(cases)).map((parts) => Object.fromEntries(parts.flatMap(Object.entries)));

function recursiveChoice([inner, lazy]) {
  const choices = [null];
  const self = lazy ? h.Lazy(() => choices) : choices;
  choices.push({ a: self, b: inner.template }, { a: self, type: h.Optional(Number) });
  const over = (child) => tuple(child, inner.data).map(([a, b]) => ({ a, b }));
  return { template: choices, data: over(over(among(null, { a: null }))) };
}

function recursiveBoth(inner) {
  const b = [h.Lazy(() => tree)];
  const tree = h.Both(h.HashWith({ b, a: inner.template }), h.HashWith({ b }));
  return { template: tree, data: inner.data.map((a) => ({ a, b: [{ a, b: [] }] })) };
}

function renamed(list) {
  const { data } = hashOf(list.map(([key, inner]) => [`${key}_in`, inner]));
  const shape = list.map(([key, { template }]) => [key, h.Renamed(`${key}_in`, template)]);
  return { template: Object.fromEntries(shape), data };
}

/** The ways to make one hash from another. */
const DERIVED = among(
  (shape) => h.Patch(shape),
  (shape) => h.Patch(h.compile(shape), { deep: false }),
  (shape) => h.shapeOf(h.HashPermitting(shape)),
  (shape) => h.omit({ ...shape, gone: 1 }, 'gone'),
  (shape) => h.pick(h.Cast(shape), ...Object.keys(shape)),
  (shape) => h.HashOf({ more: h.Optional(Number) }, { extends: [shape] }),
  (shape) =>
    h.Refine(shape, (output) => !Object.values(output).includes(1), {
      needs: Object.keys(shape).slice(0, 1),
    }),
  (shape) => h.Form(shape),
).map((derive) => (shape) => new Later(() => derive(shape)));

/** A hash as a form would send it. */
function submitted(hash) {
  const entries = (value, name) =>
    typeof value === 'object' && value
      ? Object.entries(value).flatMap(([key, part]) => entries(part, `${name}[${key}]`))
      : [[name, `${value ?? ''}`]];
  return new URLSearchParams(Object.entries(hash).flatMap(([key, part]) => entries(part, key)));
}

/** `child` gives cases, and `fields` lists of keys with theirs. */
export function furtherCases(child, fields) {
  const children = fc.array(child, { minLength: 2, maxLength: 3 });
  const several = (arbitrary) => fc.array(arbitrary, { minLength: 2, maxLength: 3 });
  const taggedHash = tuple(among('type', 'type', 'a'), tag, fields, wrapper).map(
    ([key, literal, list, wrap]) =>
      wrap(hashOf([...list.filter(([k]) => k !== key), [key, literal]])),
  );
  const anyHash = tuple(
    fields,
    among(undefined, undefined, h.HashWith, h.HashPermitting, (shape) => OwnHash(shape)),
  ).map(([list, wrap]) => hashOf(list, wrap));
  return [
    { arbitrary: tuple(child, wrapper).map(([inner, wrap]) => wrap(inner)), weight: 4 },
    { arbitrary: several(taggedHash).map(choice(h.Either)), weight: 3 },
    several(anyHash).map(choice(h.Either)),
    tuple(several(anyHash), among('strip', 'strip', 'allow')).map(([cases, extraKeys]) => ({
      template: h.Using({ extraKeys }, h.Both(...templatesOf(cases))),
      data: merged(cases),
    })),
    child.map(around((inner) => h.Both(inner, inner))),
    tuple(child, SCOPES).map(([inner, scope]) =>
      around((it) => h.Using(scope, h.Either(it)))(inner),
    ),
    tuple(child, SCOPES).map(([inner, scope]) => around((it) => compiled(it, scope))(inner)),
    tuple(child, fc.boolean()).map(recursiveChoice),
    child.map(recursiveBoth),
    child.map(around((it) => h.Using({ definitions: { it: h.Lazy(() => it) } }, h.Ref('it')))),
    fields.map(renamed),
    {
      arbitrary: tuple(
        fields.filter((list) => list.length > 0),
        DERIVED,
      ).map(([list, derive]) => hashOf(list, derive)),
      weight: 3,
    },
    fields
      .map((list) => hashOf(list, h.Form))
      .map(({ template, data }) => ({ template, data: data.map(submitted) })),
    child.map((inner) => ({
      template: h.Split(inner.template),
      data: oneof(
        inner.data.map((item) => [item]),
        among('1, 2', 'a,ab', ''),
      ),
    })),
    child.map((inner) => ({
      template: h.SetOf(inner.template),
      data: tuple(inner.data, inner.data).map((items) => new Set(items)),
    })),
    tuple(child, child).map(([key, item]) => ({
      template: h.MapOf(key.template, item.template),
      data: tuple(key.data, item.data).map((entry) => new Map([entry])),
    })),
    children.map(choice(h.When)),
    child.map(around((inner) => h.Fallback(inner, null), undefined)),
    child.map(around((inner) => h.Fallback(inner, () => ['made']))),
    child.map(around((inner) => h.Either(h.Trimmed(h.Lowercased(inner)), inner), ' A ')),
    // A part of `AllOf` may not convert, and `Not` never does.
    children.map(choice((first, ...others) => h.AllOf(h.Not(h.Not(first)), h.Not(others[0])))),
    children.map((cases) => ({
      template: h.Tuple(templatesOf(cases), { min: 1 }),
      data: tuple(...dataOf(cases.slice(0, 2))),
    })),
    tuple(child, child).map(([first, second]) => ({
      template: h.HashOf(
        {},
        {
          patterns: [
            [/^a/, first.template],
            [/b$/, second.template],
          ],
        },
      ),
      data: fc.record(
        { a: first.data, b: second.data, ab: first.data },
        { requiredKeys: [], noNullPrototype: true },
      ),
    })),
    child.map(listOf((element) => new Bag(element))),
    child.map(listOf((element) => new NoText(h.Cast(h.Either(element))))),
  ];
}

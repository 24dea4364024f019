import {
  compile,
  Compiler,
  Default,
  exampleOf,
  INVALID,
  InvalidSchemaError,
  Optional,
  Schema,
  toJSONSchema,
} from '../lib';
import { generated } from './support/engine';
import {
  accepts,
  expectedToMatch,
  messageOf,
  outputOf,
  placesOf,
  refuses,
  rejects,
} from './support/expectations';

class Even extends Schema {
  check(value) {
    return value % 2 === 0;
  }
}

class Upper extends Schema {
  evaluate(value, walk) {
    return typeof value === 'string'
      ? value.toUpperCase()
      : walk.fail(this, value, { code: 'text' });
  }
}

class SetOf extends Schema {
  constructor(readonly member) {
    super();
  }

  compile(context) {
    return new SetOf(context.compile(this.member));
  }

  check(value, walk) {
    if (!(value instanceof Set)) return false;
    return [...value].map((item, index) => walk.check(this.member, item, index)).every(Boolean);
  }
}

describe('a custom leaf node', () => {
  test('needs only check', () => {
    accepts({ n: Optional(new Even()) }, [{ n: 2 }, {}]);
    rejects({ n: new Even() }, [{ n: 1 }, {}]);
    expect(messageOf([new Even()], [1])).toBe(expectedToMatch('Even', '1', '/0'));
    expect(placesOf(new Even(), 1)).toEqual(['/ custom']);
  });

  test('has the entry points of any schema', () => {
    expect([1, 2].filter(new Even().matches)).toEqual([2]);
    expect(new Upper().parse('a')).toBe('A');
  });

  test('can convert', () => {
    expect(outputOf({ a: [new Upper()] }, { a: ['a'] })).toEqual({ a: ['A'] });
    expect(placesOf(new Upper(), 1)).toEqual(['/ text']);
  });

  test('is a mismatch where evaluate only returns INVALID', () => {
    const never = new (class Never extends Schema {
      evaluate() {
        return INVALID;
      }
    })();
    expect(placesOf({ a: never, b: 1 }, { a: 1, b: 2 })).toEqual(['/a custom', '/b value']);
  });

  test('can have code, JSON Schema and an example', () => {
    const ran = jest.fn((value) => value === 2);
    class Two extends Even {
      emit(code, value) {
        return `${code.constant(ran)}(${value})`;
      }
      jsonSchema() {
        return { const: 2 };
      }
      example() {
        return 2;
      }
    }
    expect(compile([new Two()]).matches([2])).toBe(true);
    expect(ran).toHaveBeenCalledTimes(generated ? 1 : 0);
    expect(toJSONSchema([new Two()]).items).toEqual({ const: 2 });
    expect(exampleOf([new Two()])).toEqual([2]);
    expect(() => toJSONSchema({ a: new Even() })).toThrow('at /a: JSON Schema cannot say Even');
  });

  test('is refused where it cannot compare, or returns a promise', () => {
    class Empty extends Schema {}
    class Slow extends Schema {
      async check() {}
    }
    expect(() => new Empty().matches(1)).toThrow('Empty defines neither check() nor evaluate()');
    expect(() => new Slow().matches(1)).toThrow(InvalidSchemaError);
  });
});

describe('a custom container node', () => {
  const template = { ids: new SetOf({ n: Number }) };

  test("has its children's mismatches located", () => {
    expect(placesOf(template, { ids: new Set([{ n: 1 }, { n: 'a' }]) })).toEqual(['/ids/1/n type']);
    expect(placesOf(template, { ids: [] })).toEqual(['/ids custom']);
  });

  test('compiles them with the surrounding options', () => {
    accepts(template, [{ ids: new Set([{ n: '1', x: 1 }]) }], { cast: true, extraKeys: 'allow' });
    refuses(() => ({ ids: new SetOf({ n: undefined }) }), 'at /ids/n:');
  });

  test('obeys the limits', () => {
    const { mismatches, truncated } = compile(template, { maxMismatches: 2 }).compare({
      ids: new Set([1, 2, 3, 4]),
    });
    expect([mismatches.length, truncated]).toEqual([2, true]);
    const nested = [null];
    nested.push(new SetOf(nested));
    const cycle = new Set();
    expect(placesOf(nested, cycle.add(cycle))).toEqual([expect.stringMatching('too_deep')]);
  });

  test('stands beside nodes that convert', () => {
    const ids = new Set([1]);
    expect(outputOf({ ids: new SetOf(Number), n: Default(Number, 1) }, { ids })).toEqual({
      ids,
      n: 1,
    });
  });
});

describe('rules', () => {
  const sameURL = (literal, context) =>
    literal instanceof URL ? context.compile((value) => `${value}` === literal.href) : undefined;
  const url = new URL('https://example.com/');

  test('give a literal a meaning, for that compiler alone', () => {
    expect(
      new Compiler({ rules: [sameURL] }).compile({ a: [url] }).matches({ a: [url.href] }),
    ).toBe(true);
    rejects(url, ['other'], { rules: [sameURL] });
    refuses(() => url, 'is no template');
  });

  test('are tried in order, before the built-in ones', () => {
    const rules = [new Even(), new Upper()].map(
      (node) => (literal) => (literal === Number ? node : undefined),
    );
    rejects([Number], [[1], ['a']], { rules });
    accepts([Number], [[2]], { rules });
  });

  test('may return a container that is compiled already, or not yet', () => {
    for (const make of [
      (member) => new SetOf(member),
      (member, context) => context.compile(new SetOf(member)),
    ]) {
      const rules = [
        (literal, context) => (literal instanceof Set ? make([...literal][0], context) : undefined),
      ];
      expect(placesOf(new Set([{ a: 1 }]), new Set([{ a: 2 }]), { rules })).toEqual(['/0/a value']);
    }
  });

  test('must return a node or undefined', () => {
    refuses(() => 1, 'a rule gave true', { rules: [() => true] });
  });
});

test("a subclass's own method that is named as an asynchronous entry point stays", () => {
  class Remote extends Even {
    parseAsync() {
      return 'its own';
    }
  }
  expect(new Remote().parseAsync(1)).toBe('its own');
});

// What the compiler and the walk do for a custom node type, and what they leave alone.
import {
  Both,
  Cast,
  compile,
  Default,
  exampleOf,
  INVALID,
  InvalidSchemaError,
  Integer,
  Lazy,
  Not,
  Optional,
  Schema,
  toJSONSchema,
  Transform,
  When,
} from '../../lib';
import { DISGUISES } from '../support/disguises';
import { accepts, mismatchesOf, outputOf, placesOf, rejects } from '../support/expectations';

const CAST = { cast: true };

class Odd extends Schema {
  check(value) {
    return value % 2 === 1;
  }
}

class Box extends Schema {
  constructor(readonly content) {
    super();
  }

  compile(context) {
    return new this.constructor(context.compile(this.content));
  }

  check(value, walk) {
    if (!Array.isArray(value)) return false;
    walk.enter(value);
    return value.every((item, index) => walk.check(this.content, item, index));
  }
}

const NAMES = `exact takes transparent forgivesAbsence alternatives compiled weight height converts
  inner target literal keys nodes fields values wraps parts type options plan link inputKey waits
  message children resolve`.split(/\s+/);

test.each(NAMES)('a field named %s on a custom node is left alone', (name) => {
  for (const field of [true, false, 0.5, 'text', [1], () => true]) {
    const odd = Object.assign(new Odd(), { [name]: field });
    const before = { ...odd };
    accepts([{ n: odd }, { n: odd, more: 1 }, { n: 2 }], [{ n: 1 }, { n: 3, more: 1 }]);
    expect(placesOf([odd, { a: 1 }], { a: 2 })).toEqual(['/a value']);
    expect(placesOf({ n: odd }, {})).toEqual(['/ keys']);
    expect(outputOf({ n: Both(Cast(Optional(odd)), odd) }, { n: 1 })).toEqual({ n: 1 });
    expect({ ...odd }).toStrictEqual(before);
  }
});

test('nothing is written onto a node, which may be frozen', () => {
  class Frozen extends Box {
    constructor(content) {
      super(content);
      Object.freeze(this);
    }

    evaluate(value, walk) {
      return Array.isArray(value) ? [walk.evaluate(this.content, value[0], 0)] : INVALID;
    }
  }
  const nested = { box: Optional(new Frozen(Lazy(() => nested))), n: Number };
  expect(outputOf(nested, { box: [{ n: '1' }], n: '2' }, CAST)).toEqual({ box: [{ n: 1 }], n: 2 });
  expect(new Frozen(Number)['~standard'].validate([1])).toEqual({ value: [1] });
});

describe.each(DISGUISES)('%s', (_name, disguise) => {
  test.each([
    ['evaluate', (node, item, walk) => walk.evaluate(node, item, 0)],
    ['delegate', (node, item, walk) => walk.delegate(node, item)],
    ['attempt', (node, item, walk) => walk.attempt(node, item)],
  ])("a child's output from walk.%s is the real output, in matches too", (_method, visit) => {
    class Positive extends Box {
      check(value, walk) {
        return visit(this.content, value, walk)?.n?.[0] === 1;
      }
    }
    for (const n of [[Number], Default([Number], [1]), [Transform(String, Number)]]) {
      const node = disguise(new Positive({ n }), CAST);
      accepts({ a: node }, [{ a: { n: ['1'] } }], CAST);
      accepts(When(node, Object, null), [{ n: ['1'] }], CAST);
    }
  });

  test.each(['check', 'evaluate'])('an async %s throws InvalidSchemaError', (method) => {
    class Late extends Schema {}
    Late.prototype[method] = async () => Promise.reject(new Error('late'));
    const late = disguise(new Late());
    for (const template of [late, Optional(late), [late, String], Not(late), Cast([late, 1])]) {
      expect(() => compile(template).matches(1)).toThrow(InvalidSchemaError);
      expect(() => compile([template]).parse([1])).toThrow(/returned a promise/);
    }
  });

  test.each([
    [
      'an expression',
      (code, node, value) =>
        `Array.isArray(${value})&&${value}.every((item)=>${code.check(node.content, 'item')})`,
    ],
    [
      'a routine that counts the depth',
      (code, node, value) =>
        code.routine(node, value, () => {
          const test = code.check(node.content, 'item');
          return `if(!Array.isArray(v))return false;${code.enter}for(const item of v)if(!${test})return false;`;
        }),
    ],
  ])('a container that emits %s respects maxDepth', (_kind, emit) => {
    class Quick extends Box {
      emit(code, value) {
        return emit(code, this, value);
      }
    }
    const mixed = new Quick([disguise(new Quick([Number]))]);
    accepts(mixed, [[[[[1]]]]], { maxDepth: 4 });
    rejects(mixed, [[[[[1]]]]], { maxDepth: 3 });
    const endless = new Quick(disguise(Lazy(() => endless)));
    const cycle = [];
    cycle.push(cycle);
    accepts(endless, [[[[]]]], { maxDepth: 3 });
    rejects(endless, [[[[[]]]], cycle], { maxDepth: 3 });
  });
});

test('Both keeps the keys of every part in a container that declares no structure', () => {
  class First extends Box {
    evaluate(value, walk) {
      const output = walk.evaluate(this.content, value[0], 0);
      return output === INVALID ? INVALID : [output];
    }
  }
  const both = Both(new First({ a: 1 }), new First({ b: Optional(2) }));
  const options = { extraKeys: 'strip' };
  expect(outputOf(both, [{ a: 1, b: 2, c: 3 }], options)).toEqual([{ a: 1, b: 2 }]);
  rejects(both, [[{ a: 1, b: 'bad' }]], options);
});

test.each([
  ['evaluate', () => ({ then() {} })],
  ['compile', async () => new Odd()],
])('a promise of any kind from %s is a template error', (method, body) => {
  class Late extends Odd {}
  Late.prototype[method] = body;
  expect(() => compile(new Late()).matches(1)).toThrow(InvalidSchemaError);
});

test('a node gives its own code and params', () => {
  class Step extends Odd {
    mismatchCode = () => 'step';
    mismatchParams = () => ({ step: 2 });
  }
  const messages = { step: ({ params }) => `In steps of ${params.step}` };
  expect(mismatchesOf([new Step()], [2], { messages })).toMatchObject([
    { code: 'step', params: { step: 2 }, message: 'In steps of 2' },
  ]);
});

describe('the deprecated members', () => {
  class Perhaps extends Box {
    get presence() {
      return 'optional';
    }

    get peers() {
      return [this.content];
    }

    evaluate(value, walk) {
      return value === undefined ? value : this.content.evaluate(value, walk);
    }
  }

  test('presence makes a key optional, and peers reveals an endless loop', () => {
    expect(outputOf([{ a: new Perhaps(Number) }], [{}, { a: '1' }], CAST)).toEqual([{}, { a: 1 }]);
    const loop = new Perhaps(Lazy(() => loop));
    expect(() => compile(loop).matches(1)).toThrow(/refers to itself/);
  });

  test('castKinds makes a node castable', () => {
    class One extends Schema {
      get castKinds() {
        return ['Number'];
      }

      check(value) {
        return value === 1;
      }
    }
    expect(outputOf(new One(), '1', CAST)).toBe(1);
  });

  test('interpret writes a call to the node', () => {
    class Slow extends Box {
      emit(code, value) {
        return code.interpret(this, value);
      }
    }
    accepts(new Slow(Number), [[1]]);
    rejects(new Slow(Number), [['a']]);
  });
});

test('a node that compiles to a shared one leaves that as it was', () => {
  class Alias extends Box {
    compile(context) {
      return context.compile(this.content);
    }
  }
  const describePair = () => [toJSONSchema([Integer, [Integer]]), exampleOf(Integer)];
  const before = describePair();
  for (let count = 0; count < 100; count++) compile(new Alias(Integer));
  expect(describePair()).toEqual(before);
});

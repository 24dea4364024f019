// A node type with a child: a Set whose members match a template, under the surrounding options.
// The package has a SetOf too, and this is the heart of it.
import { compile, INVALID, Integer, Schema } from 'hashema';

class SetOf extends Schema {
  constructor(member) {
    super();
    this.member = member;
  }

  compile(context) {
    return new SetOf(context.compile(this.member));
  }

  // Among alternatives, this makes it the one to report from where the value is a Set.
  '~structure'() {
    return { takes: (value) => value instanceof Set };
  }

  evaluate(value, walk) {
    if (!(value instanceof Set)) {
      return walk.fail(this, value, { code: 'type', params: { type: 'Set' } });
    }
    walk.enter(value);
    const outputs = [...value].map((item, index) => walk.evaluate(this.member, item, index));
    return outputs.includes(INVALID) ? INVALID : new Set(outputs);
  }

  source(print) {
    return `new SetOf(${print(this.member)})`;
  }
}

const selection = compile({ ids: new SetOf(Integer) }, { cast: true });
console.log(selection.parse({ ids: new Set(['1', 2]) }));
console.log(selection.compare({ ids: new Set([1, 2.5]) }).failureMessage);
console.log(selection.compare({ ids: [1] }).failureMessage);

// A node type with a child: a Set whose members match a template, under the surrounding options.
import { compile, INVALID, Integer, Schema } from 'hashema';

class SetOf extends Schema {
  constructor(member) {
    super();
    this.member = member;
  }

  compile(context) {
    return new SetOf(context.compile(this.member));
  }

  evaluate(value, walk) {
    if (!(value instanceof Set)) return walk.fail(this, value, { code: 'type' });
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

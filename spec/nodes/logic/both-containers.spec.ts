import { Both, HashWith, INVALID, Optional, Renamed, Schema } from '../../../lib';
import { accepts, outputOf, refuses, rejects } from '../../support/expectations';

/** A container that declares nothing of itself. */
class Box extends Schema {
  constructor(readonly content) {
    super();
  }

  compile(context) {
    return new Box(context.compile(this.content));
  }

  evaluate(value, walk) {
    const content = walk.evaluate(this.content, value.content, 'content');
    return content === INVALID ? INVALID : { content };
  }
}

test('under strip, Both keeps the keys of every part in custom containers', () => {
  const template = Both(new Box({ a: 1 }), new Box({ b: Optional(Number) }));
  const strip = { extraKeys: 'strip' };
  rejects(template, [{ content: { a: 1, b: 'bad' } }], strip);
  expect(outputOf(template, { content: { a: 1, b: 2, c: 3 } }, strip)).toEqual({
    content: { a: 1, b: 2 },
  });
});

test('a helper accepts arguments that are undefined', () => {
  accepts(Optional(Number, undefined), [1]);
});

test('a compile that gives no node is refused', () => {
  class Slow extends Schema {
    async compile() {}
  }
  refuses(() => ({ a: new Slow() }), 'at /a: compile() of Slow gave [Promise], not a node');
});

test.each([
  [Both({ id: Renamed('key', Number) }, { name: String })],
  [Both({ id: Renamed('key', Number) }, HashWith({ name: String }))],
  [Both({ name: String }, { id: Renamed('key', Number) })],
  [Both({ id: String, name: String }, { id: Renamed('key', Number) })],
])("under strip, a key with a renamed one's name never takes its place in %s", (template) => {
  const output = outputOf(template, { key: 1, name: 'n', id: 'unchecked' }, { extraKeys: 'strip' });
  expect(output).toEqual({ id: 1, name: 'n' });
});

import {
  Both,
  compile,
  exampleOf,
  Form,
  Format,
  Length,
  messagesByPath,
  Optional,
  Range,
  Refine,
  RefineAsync,
  Renamed,
} from '../../../lib';
import { en } from '../../../lib/messages';
import { accepts, outputOf, placesOf } from '../../support/expectations';

const sent = (text) => new URLSearchParams(text);

describe.each([
  ['around a rule', (Rule, shape, ...rest) => Form(Rule(shape, ...rest))],
  ['within a rule', (Rule, shape, ...rest) => Rule(Form(shape), ...rest)],
])('a Form %s', (_, formWith) => {
  const shape = {
    email: Format('email'),
    password: Both(String, Length(8)),
    again: String,
    age: Optional(Range(18, 120)),
    news: Boolean,
  };
  const signUp = formWith(Refine, shape, (form) => form.password === form.again, {
    at: 'again',
    needs: ['password', 'again'],
    message: 'The passwords differ',
  });

  it('reports every mismatch at once', () => {
    const { mismatches } = compile(signUp, { messages: en }).safeParse(
      sent('email=&password=12345678&again=1&age=7'),
    );
    expect(messagesByPath(mismatches)).toEqual({
      email: ['Required'],
      age: ['Must be between 18 and 120'],
      again: ['The passwords differ'],
    });
    expect(placesOf(signUp, sent('email=a@b.c&password=12345678&again='))).toEqual(['/ keys']);
  });

  it('gives its output and an example', () => {
    const output = outputOf(signUp, sent('email=a@b.c&password=12345678&again=12345678'));
    expect(output).toEqual({
      email: 'a@b.c',
      password: '12345678',
      again: '12345678',
      news: false,
    });
    accepts(signUp, [exampleOf(signUp)]);
  });

  it.each([Refine, RefineAsync])(
    'gives %p what it has read, and keeps the submitted index',
    async (Rule) => {
      const rule = jest.fn(() => [{ at: ['items', 1, 'count'] }]);
      const order = { items: [{ count: Renamed('qty', Number) }], gift: Boolean, id: Number };
      const schema = compile(formWith(Rule, order, rule, { needs: ['items', 'gift'] }));
      const { mismatches } = await schema.safeParseAsync(
        sent('items[3].qty=1&items[8].qty=2&id=x'),
      );
      expect(mismatches.map(({ path }) => path)).toEqual(['/id', '/items/8/qty']);
      expect(rule.mock.calls).toEqual([[{ items: [{ count: 1 }, { count: 2 }], gift: false }]]);
    },
  );

  it('lets a further rule run', () => {
    const stacked = Refine(
      formWith(Refine, { a: Number }, () => false),
      ({ a }) => a !== 1,
      { at: 'a' },
    );
    expect(placesOf(stacked, sent('a=1'))).toEqual(['/ refinement', '/a refinement']);
  });
});

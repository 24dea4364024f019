import { expectTypeOf } from 'expect-type';
import { compile, messagesByPath, type Messages, type ParamsByCode } from 'hashema';
import { de, en, es, fr, type CompleteMessages } from 'hashema/messages';

[en, de, es, fr] satisfies Messages[];
expectTypeOf<keyof CompleteMessages>().toEqualTypeOf<keyof ParamsByCode>();

const messages: Messages = {
  ...en,
  missing_key: 'Fill this in',
  length: ({ params }) => {
    expectTypeOf(params.unit).toEqualTypeOf<'characters' | 'items' | 'keys'>();
    return `${params.min}`;
  },
  divisible: ({ params }) => `${params['by']}`,
};
const schema = compile(Number, { messages });

compile(Number, { cast: true, messages: { format: ({ params }) => params.format } });

const { mismatches } = schema.compare(0);
expectTypeOf(messagesByPath(mismatches, de)).toEqualTypeOf<Record<string, string[]>>();
messagesByPath(mismatches, { format: ({ params }) => params.format });

// @ts-expect-error: a range has no unit
messagesByPath(mismatches, { range: ({ params }) => params.unit });
// @ts-expect-error: a message is text
messagesByPath(mismatches, { range: () => 1 });

// The server imports this as it is. The page's bundle has `hashema/mini` in place of `hashema`.
import {
  ArrayOf,
  Both,
  compile,
  Default,
  Format,
  Length,
  Optional,
  Range,
  Refine,
  Trimmed,
} from 'hashema';
import { en } from 'hashema/messages';

const fields = {
  email: Trimmed(Format('email')),
  password: Both(String, Length(8, 80)),
  again: String,
  age: Optional(Range(18, 120)),
  seats: Default(Range(1, 9), 1),
  topics: ArrayOf(['news', 'offers'], { min: 1 }),
};

export const signUp = compile(
  Refine(fields, ({ password, again }) => password === again, {
    needs: ['password', 'again'],
    at: 'again',
    message: 'The passwords differ',
  }),
  { cast: true, messages: en },
);

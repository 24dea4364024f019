import {
  Both,
  compile,
  Describe,
  Fields,
  Form,
  Format,
  Integer,
  Length,
  Optional,
  Range,
  Refine,
  RefineAsync,
  Trimmed,
} from 'hashema';

// A file's type is what the browser claims. Look at the bytes before you serve them to others.
const image = Both(File, Fields({ size: Range(1, 1e6), type: /^image\// }));

/** The sign-up form. `says` has the words that are its own, and `messages` all others. */
export function signUpSchema({ says, messages }, isTaken) {
  const fields = {
    name: RefineAsync(Trimmed(Length(2, 30)), async (name) => !(await isTaken(name)), {
      message: says.taken,
    }),
    email: Format('email'),
    password: Both(String, Length(8)),
    again: String,
    age: Optional(Both(Integer, Range(18, 120))),
    avatar: Optional(Describe(image, { message: says.image })),
    news: Boolean,
  };
  const form = Refine(fields, ({ password, again }) => password === again, {
    at: 'again',
    needs: ['password', 'again'],
    message: says.differ,
  });
  return compile(Form(form), { messages });
}

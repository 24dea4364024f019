// A form's errors: codes and messages by dotted path, and messages in a tree.
import {
  Both,
  compile,
  Describe,
  errorsByPath,
  errorTree,
  Form,
  Format,
  Integer,
  messagesByPath,
  Range,
} from 'hashema';
import { en } from 'hashema/messages';

const signUp = compile(
  Form({
    email: Format('email'),
    age: Describe(Both(Integer, Range(18, 120)), { message: 'You must be 18 or over' }),
    address: { street: String, zip: /^\d{5}$/ },
  }),
);

const { mismatches } = signUp.compare(
  new URLSearchParams('email=ada&age=17&address.street=&address.zip=123'),
);
console.log(errorsByPath(mismatches));
console.log(messagesByPath(mismatches, en));
console.log(errorTree(mismatches).children.age.messages);

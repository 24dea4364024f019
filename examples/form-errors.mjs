// A form's errors: codes by dotted path, and messages in a tree.
import { Both, compile, Describe, errorsByPath, errorTree, Format, Integer, Range } from 'hashema';

const signUp = compile(
  {
    email: Describe(Format('email'), { message: 'Enter an email address' }),
    age: Describe(Both(Integer, Range(18, 120)), { message: 'You must be 18 or over' }),
    address: { street: String, zip: /^\d{5}$/ },
  },
  { cast: true },
);

const { mismatches } = signUp.compare({ email: 'ada', age: '17', address: { zip: '123' } });
console.log(errorsByPath(mismatches));
console.log(errorTree(mismatches).children.age.messages);

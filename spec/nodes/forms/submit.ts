import { compile, Form } from '../../../lib';
import { placesOf, verdictOn } from '../../support/expectations';

/** The same fields as a `URLSearchParams` and as a `FormData`. */
function submissions(query) {
  const params = new URLSearchParams(query);
  const formData = new FormData();
  params.forEach((value, name) => formData.append(name, value));
  return [params, formData];
}

/** What `Form(template)` makes of a query string, sent either way. */
export function read(template, query, options?) {
  const [first, second] = submissions(query).map((input) => {
    expect(placesOf(Form(template), input, options)).toEqual([]);
    expect(verdictOn(Form(template), input, options)).toBe(true);
    return compile(Form(template), options).parse(input);
  });
  expect(second).toEqual(first);
  return first as any; // eslint-disable-line @typescript-eslint/no-explicit-any
}

/** The path and code of each mismatch, with a separate entry for each wrong key. */
export function faults(template, query, options?) {
  const [first, second] = submissions(query).map((input) => faultsIn(template, input, options));
  expect(second).toEqual(first);
  return first;
}

export function faultsIn(template, input, options?) {
  expect(verdictOn(Form(template), input, options)).toBe(false);
  return compile(Form(template), options)
    .compare(input)
    .mismatches.flatMap(({ path, code, missingKeys = [], extraKeys = [] }) =>
      code === 'keys' && missingKeys.length + extraKeys.length
        ? [
            ...missingKeys.map((key) => `${path}/${key} missing`),
            ...extraKeys.map((key) => `${path}/${key} extra`),
          ]
        : [`${path || '/'} ${code}`],
    );
}

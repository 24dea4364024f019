export const HELP = `Usage:
  hashema check SCHEMA [FILE…]   Check each record of the files
  hashema check --own-schema [FILE…]
                                 Check each against the schema that it names
  hashema infer [FILE…]          Print a template that all the records match
  hashema convert SCHEMA         Print a JSON Schema as a module, or the reverse

SCHEMA is a module (schema.mjs, schemas.cjs#name) or a JSON Schema (schema.json,
openapi.yaml#/components/schemas/Pet). FILE may be a folder, or a pattern such as
'conf/**/*.yaml'; '!conf/old' leaves files out. No FILE, or -, is standard input.

Options:
  --input FORMAT       json, jsonc, jsonl or yaml. By default it goes by each
                       file's extension, and is otherwise json
  -h, --help           Print this
  -v, --version        Print the version

Options of check and convert, for a JSON Schema:
  --schemas PATH       A file, folder or quoted pattern with schemas that are
                       referred to by $id. It can be given more than once
  --exact              Reject the keys that an object's schema does not list
  --strict             Read an OpenAPI document by the letter

Options of check:
  --format FORMAT      text (the default), or json: one line a mismatch
  --cast               Read strings as the numbers, booleans and dates wanted
  --extra-keys MODE    reject (the default), allow or strip. A JSON Schema's
                       objects allow other keys unless --exact is given
  --indifferent-access[=case]
                       Compare keys as text; with =case, user_id is userId

Options of infer and convert:
  --language LANGUAGE  js (the default), or ts to export types too

Options of convert, for a module:
  --target DIALECT     draft-2020-12 (the default), draft-07, openapi-3.0 or
                       openapi-3.1
  --unrepresentable any
                       Allow anything where JSON Schema cannot say a part

Exit status:
  0  Every file was checked, and is valid
  1  Some data is invalid or malformed
  2  A wrong call, a file that cannot be read, or a schema that is at fault
`;

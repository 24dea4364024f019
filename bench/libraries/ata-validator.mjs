// It has no install script. Its native addon, an optional package, is for JSON text and buffers:
// parsed values go through generated JavaScript with or without it.
import { Validator } from 'ata-validator';
import { parsed } from '../workloads.mjs';

export { words } from '../json-words.mjs';

export function matcher(schema) {
  const validator = new Validator(parsed(schema));
  return (value) => validator.isValidObject(value);
}

export function lister(schema) {
  const standard = new Validator(parsed(schema))['~standard'];
  return (value) => standard.validate(value).issues;
}

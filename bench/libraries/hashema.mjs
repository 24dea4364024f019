import * as hashema from '../../dist/index.mjs';
import { templatesIn } from '../templates.mjs';

const { Validator } = hashema;

export const { compile } = hashema;
export const { words, build } = templatesIn(hashema);

export function matcher(template) {
  const schema = compile(template);
  return (value) => schema.matches(value);
}

export const check = (template, value) => new Validator(value, template).valid();

export function explainer(template) {
  const schema = compile(template);
  return (value) => schema.compare(value).failureMessage;
}

export function parser(template) {
  const schema = compile(template, { cast: true });
  return (value) => schema.parse(value);
}

export function stripper(schemaIn, options) {
  const schema = compile(schemaIn(words), { extraKeys: 'strip', ...options });
  return (value) => schema.parse(value);
}

export function lister(template, options) {
  const standard = compile(template, options)['~standard'];
  return (value) => standard.validate(value).issues;
}

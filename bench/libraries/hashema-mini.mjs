import * as mini from '../../dist/mini.mjs';
import { templatesIn } from '../templates.mjs';

export const { words, build } = templatesIn(mini);

export function matcher(template) {
  const schema = mini.compile(template);
  return (value) => schema.matches(value);
}

export function lister(template, options) {
  const standard = mini.compile(template, options)['~standard'];
  return (value) => standard.validate(value).issues;
}

// The ways to put a template behind something that should make no difference.
import { Both, compile, Describe, Either, Lazy, Ref, Using, Anything } from '../../lib';

/** Each takes a template, and the options around it, which a compiled schema does not inherit. */
export const DISGUISES = Object.entries({
  'as it is': (template) => template,
  'in Describe': (template) => Describe(template, { title: 'A title' }),
  'in Using': (template) => Using({}, template),
  'in Either': (template) => Either(template),
  'in Both': (template) => Both(template, Anything),
  'behind Lazy': (template) => Lazy(() => template),
  'behind Ref': (template) => Using({ definitions: { it: template } }, Ref('it')),
  compiled: (template, options?) => compile(template, options),
});

export const disguisesBut = (...names) => DISGUISES.filter(([name]) => !names.includes(name));

/** Those through which a key stays optional. */
export const THIN_DISGUISES = disguisesBut('in Either', 'behind Lazy', 'behind Ref');

export { Fields } from './fields';
export { Form, type FormInput } from './form';
export { Split } from './split';
export type { FormEntries } from './inputs';

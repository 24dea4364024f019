export { Fields } from './fields';
export { Form } from './form';
export { Split } from './split';
export type { FormEntries } from './inputs';
export type { FormHash, FormInput, FormKeys, FormRows, FormValue } from './types';

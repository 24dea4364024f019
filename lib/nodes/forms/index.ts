export { Fields } from './fields';
export { Form } from './form';
export { Split } from './split';

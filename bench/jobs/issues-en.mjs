import { en } from '../../dist/messages.mjs';
import issues from './issues.mjs';

export default {
  ...issues,
  title: `${issues.title}, under \`messages: en\``,
  prepare: (library, payload, name) => issues.prepare(library, payload, name, { messages: en }),
};

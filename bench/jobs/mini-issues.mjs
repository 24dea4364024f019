import issues from './issues-en.mjs';

export default {
  ...issues,
  title: `${issues.title}, of \`hashema/mini\``,
  subject: 'hashema-mini',
  peers: ['zod'],
  others: ['valibot'],
};

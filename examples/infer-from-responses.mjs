// Prints a template that every sample matches, ready to paste into a test.
import { compile, inferTemplate } from 'hashema';

const responses = [
  { id: 1, name: 'Ada', manager: null, teams: [{ id: 7, lead: true }] },
  { id: 'ext-2', name: 'Bob', manager: { id: 1 }, teams: [{ id: 7 }], nickname: 'B' },
];

console.log(String(compile(inferTemplate(responses))));

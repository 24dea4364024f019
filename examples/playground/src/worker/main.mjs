// Runs one task, and answers on the port that came with it.
import { Problem } from './problem.mjs';
import * as tasks from './tasks.mjs';

self.addEventListener(
  'message',
  async ({ data: { task, input }, ports: [port] }) => {
    port.postMessage('started');
    try {
      port.postMessage(await tasks[task](input));
    } catch (error) {
      const { title, detail, source } = Problem.from(error, 'The template has a mistake');
      port.postMessage({ problem: { title, detail, source } });
    }
  },
  { once: true },
);

import { node } from '../support/processes';

const RUNNER = 'spec/package/reliability/run.mjs';
// The young generation is large enough that nothing a check allocates is collected before it is measured.
const FLAGS = ['--max-old-space-size=512', '--min-semi-space-size=64', '--expose-gc'];

describe.each(['interpreted', 'generated'])('%s, under a 512 MB heap', (engine) => {
  test.each(node([RUNNER]).trim().split('\n'))('%s', (scenario) => {
    expect(node([...FLAGS, RUNNER, engine, scenario])).toBe('survived\n');
  });
});

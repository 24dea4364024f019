import { Writable } from 'node:stream';
import { Terminal } from '../../../lib/cli/output/terminal';

/** Both streams lead to one place, as on a terminal. */
function terminalWith(traits, env = {}) {
  const written = [];
  const write = (chunk, _, done) => (written.push(String(chunk)), done());
  const stream = () => Object.assign(new Writable({ write }), traits);
  return { terminal: new Terminal(stream(), stream(), env), written };
}

afterEach(() => jest.restoreAllMocks());

test.each([
  [{ isTTY: true }, {}, '\x1b[31ma\x1b[0m'],
  [{ isTTY: true }, { NO_COLOR: '1' }, 'a'],
  [{ isTTY: true }, { TERM: 'dumb' }, 'a'],
  [{}, { FORCE_COLOR: '1' }, 'a'],
])('colour on %j under %j', (traits, env, wanted) => {
  expect(terminalWith(traits, env).terminal.out.paint('red', 'a')).toBe(wanted);
});

test.each([
  [true, ['\r\x1b[Kmuch lat…', '\r\x1b[K', 'result\n']],
  [false, ['result\n']],
])(
  'progress comes late, fits, and gives way to results; on a terminal: %s',
  async (isTTY, wanted) => {
    const now = jest.spyOn(Date, 'now').mockReturnValue(0);
    const { terminal, written } = terminalWith({ isTTY, columns: 10 }, { NO_COLOR: '1' });
    terminal.progress.show('early');
    now.mockReturnValue(1000);
    terminal.progress.show('much later on');
    terminal.progress.show('too soon');
    terminal.out.write('result\n');
    await terminal.flush();
    expect(written).toEqual(wanted);
  },
);

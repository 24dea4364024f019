import {
  Both,
  compile,
  Form,
  Format,
  Length,
  messagesByPath,
  Optional,
  Range,
  Refine,
  RefineAsync,
  Renamed,
} from '../../../lib';
import { en } from '../../../lib/messages';
import { faults } from './submit';

const pathsIn = ({ mismatches }) => mismatches.map(({ path }) => path);

describe('rules within a Form', () => {
  it('run as soon as the fields that they need match', () => {
    const signUp = Form(
      Refine(
        {
          email: Format('email'),
          password: Both(String, Length(8)),
          again: String,
          age: Optional(Range(18, 120)),
          news: Boolean,
        },
        (form) => form.password === form.again,
        { at: 'again', needs: ['password', 'again'], message: 'The passwords differ' },
      ),
    );
    const input = new URLSearchParams('email=&password=12345678&again=1&age=7');
    expect(messagesByPath(compile(signUp, { messages: en }).compare(input).mismatches)).toEqual({
      email: ['Required'],
      age: ['Must be between 18 and 120'],
      again: ['The passwords differ'],
    });
  });

  it('see the value that is filled in for an absent field', () => {
    const template = Refine({ box: Boolean, n: Number }, ({ box }) => box, {
      at: 'box',
      needs: ['box'],
    });
    expect(faults(template, 'n=x')).toEqual(['/n type', '/box refinement']);
  });

  it('point at the submitted index', () => {
    const template = Refine({ rows: [{ n: Renamed('m', Number) }] }, () => [
      { at: ['rows', 1, 'n'] },
    ]);
    expect(faults(template, 'rows[3].m=1&rows[8].m=1')).toEqual(['/rows/8/m refinement']);
  });

  it('that are async do so too, and run once for each place', async () => {
    const isFree = jest.fn(async (name) => name !== 'ada');
    const rows = [{ name: RefineAsync(String, isFree), n: Number }];
    const schema = compile({
      body: Form(RefineAsync({ rows }, async () => false, { at: ['rows', 0], needs: [] })),
    });
    const body = new URLSearchParams('rows[1].name=bo&rows[1].n=x&rows[5].name=ada&rows[5].n=1');
    expect(pathsIn(await schema.safeParseAsync({ body }))).toEqual([
      '/body/rows/1/n',
      '/body/rows/5/name',
      '/body/rows/1',
    ]);
    expect(isFree.mock.calls).toEqual([['bo'], ['ada']]);
  });

  it('that are async choose no alternative', async () => {
    const isFree = jest.fn(async () => false);
    const schema = compile(
      Form([
        { name: RefineAsync(String, isFree), a: Boolean },
        { name: String, b: Boolean },
      ]),
    );
    expect(pathsIn(await schema.safeParseAsync({ name: 'ada' }))).toEqual(['/name']);
    expect(isFree).toHaveBeenCalledTimes(1);
  });
});

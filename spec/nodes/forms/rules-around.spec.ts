import { compile, Form, Refine, RefineAsync, Renamed } from '../../../lib';
import { placesOf } from '../../support/expectations';

describe('rules around a Form', () => {
  const form = Form({ rows: [{ n: Renamed('m', Number) }], age: Number });
  const input = new URLSearchParams('rows[3].m=1&rows[8].m=1&age=x');
  const options = { at: ['rows', 1, 'n'], needs: ['rows'] } as const;

  it('run as soon as the fields that they need match, and point at the submitted name', () => {
    const template = Refine(compile(form), ({ rows }) => rows[0].n !== rows[1].n, options);
    expect(placesOf(template, input)).toEqual(['/age type', '/rows/8/m refinement']);
  });

  it('that are async do so too', async () => {
    const result = await compile(RefineAsync(form, async () => false, options)).safeParseAsync(
      input,
    );
    expect(result).toMatchObject({ mismatches: [{ path: '/age' }, { path: '/rows/8/m' }] });
  });
});

import {
  Both,
  Cast,
  compile,
  exampleOf,
  Integer,
  Length,
  Optional,
  Split,
  toJSONSchema,
  toSource,
} from '../../../lib';
import { outputOf, placesOf, printsAs, refuses, rejects } from '../../support/expectations';
import { faults, read } from '../forms/submit';

describe('Split', () => {
  it('trims the parts of a text, and keeps empty ones', () => {
    expect(outputOf(Split(String), ' a, b c ,,d')).toEqual(['a', 'b c', '', 'd']);
    expect(outputOf(Split(String, '.*'), 'a.*b,c')).toEqual(['a', 'b,c']);
    expect(outputOf(Split(Split(String), ';'), 'a,b;c')).toEqual([['a', 'b'], ['c']]);
  });

  it('gives [] for blank text', () => {
    expect(outputOf(Split(Integer), ' \t')).toEqual([]);
    expect(outputOf(Cast({ a: Split(Integer) }), { a: '' })).toEqual({ a: [] });
  });

  it('takes an array as it is, and nothing else', () => {
    expect(outputOf(Split(String), [' a,b'])).toEqual([' a,b']);
    rejects(Split(Integer), [1, null, undefined, {}, ['x']], { cast: true });
  });

  it('casts where cast is on around it, and names the part', () => {
    expect(outputOf(Split(Integer), '1, 2', { cast: true })).toEqual([1, 2]);
    expect(placesOf(Split(Integer), '1')).toEqual(['/0 type']);
    expect(placesOf(Cast({ a: Split(Integer) }), { a: '1,x' })).toEqual(['/a/1 type']);
    expect(placesOf(Both(Split(String), Length(3)), 'aaa,b')).toEqual(['/ length']);
  });

  it('works in a Form', () => {
    const template = { a: Split(Integer), b: Optional(Split(String)) };
    expect(read(template, 'a=1,2&b=')).toStrictEqual({ a: [1, 2] });
    expect(read(template, 'a=1&a=2&b=&b=x,y')).toEqual({ a: [1, 2], b: ['x', 'y'] });
    expect(faults(template, 'a[7]=x')).toEqual(['/a/7 type']);
  });

  it('checks its arguments', () => {
    for (const separator of ['', 1, null, /,/])
      refuses(() => Split(String, separator as never), /separator/);
  });

  it('prints, exports and has an example', () => {
    printsAs(Split(String, ','), 'Split(String)');
    printsAs(Split(Integer, '"'), 'Split(Integer, "\\"")');
    expect(toSource(Split(String, ';'))).toMatch("Split(String, ';')");
    const list = { type: 'array', items: { type: 'string' } };
    expect(toJSONSchema(Split(String), { io: 'output' })).toMatchObject(list);
    const either = { type: ['array', 'string'] };
    expect(toJSONSchema(Split(String), { io: 'input' })).toMatchObject({ ...list, ...either });
    expect(() => toJSONSchema(Split(Integer), { io: 'input' })).toThrow('the parts of a string');
    expect(toJSONSchema(Split(Integer), { io: 'input', unrepresentable: 'any' })).toMatchObject(
      either,
    );
    expect(compile(Split(Integer)).matches(exampleOf(Split(Integer)))).toBe(true);
  });
});

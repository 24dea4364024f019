import Ajv from 'ajv/dist/2020';
import * as h from '../../../lib';
import { DISGUISES } from '../../support/disguises';
import { accepts, outputOf, placesOf, printsAs, rejects } from '../../support/expectations';

const byKeys = (keys) => h.Dictionary(String, { keys });
const hashes = (...keys) => keys.map((key) => ({ [key]: 'a' }));

test.each([
  ['Number', Number, ['7', '-1.5', '0'], ['x', '', '07', ' 7', '1e3', '-0', 'NaN', 'Infinity']],
  ['Integer', h.Integer, ['7'], ['1.5']],
  ['a Range', h.Range(200, 299), ['204'], ['404']],
  ['an Enum', h.Enum({ Low: 1, High: 2 }), ['1', '2'], ['3', 'Low']],
  ['literals', [200, 'default'], ['200', 'default'], ['201']],
  ['a Both', h.Both(h.Integer, h.Not(0)), ['1'], ['0']],
  ['Not', h.Not('7'), ['8'], ['7']],
  ['text', h.Both(String, [1, 'a']), ['a'], ['1']],
  ['text or numbers, less one', h.Both([String, Number], h.Not('0')), ['1', 'a'], ['0']],
  ['a number beside a Not', [0, h.Not(/^\d+$/)], ['0', 'a'], ['7']],
])('keys are matched against %s', (_name, keys, good, bad) => {
  accepts(byKeys(keys), hashes(...good));
  rejects(byKeys(keys), hashes(...bad));
});

test.each(DISGUISES)('the template of the keys may be %s', (_name, disguise) => {
  accepts(byKeys(disguise(Number)), hashes(7));
  rejects(byKeys(disguise(Number)), hashes('x'));
});

test('HashOf reads them too, and the values are not cast', () => {
  const template = h.HashOf({ total: Number }, { keys: h.Integer, rest: Number });
  expect(outputOf(template, { total: 1, 2024: 1 })).toEqual({ total: 1, 2024: 1 });
  expect(placesOf(template, { total: 1, 2024: '1' })).toEqual(['/2024 type']);
});

test('it prints, and has an example', () => {
  printsAs(byKeys(Number), 'Dictionary(String, { keys: Number })');
  expect(h.exampleOf(byKeys(h.Range(5, 9)))).toEqual({ 5: 'string' });
});

test('JSON Schema gets the text of the keys, where it can express that', () => {
  const verdicts = (keys, ...names) =>
    hashes(...names).map((hash) => new Ajv().validate(h.toJSONSchema(byKeys(keys)), hash));
  expect(verdicts(Number, '7', '-1.5', '07', '1.50')).toEqual([true, true, false, false]);
  expect(verdicts(h.Integer, '7', '1.5')).toEqual([true, false]);
  expect(verdicts([200, 'default'], '200', 'default', '1')).toEqual([true, true, false]);
  expect(() => h.toJSONSchema(byKeys(h.Range(1, 9)))).toThrow('keys that are read as numbers');
});

test("an imported schema's names are always text", () => {
  const id = { anyOf: [{ type: 'integer' }, { type: 'string', pattern: '^id' }] };
  const template = h.fromJSONSchema({ propertyNames: { $ref: '#/$defs/id' }, $defs: { id } });
  accepts(template, hashes('id7'));
  rejects(template, hashes('7'));
});

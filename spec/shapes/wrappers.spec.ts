// `Patch` and `shapeOf` learn from a helper's recorded call that it is a wrapper.
import * as h from '../../lib';
import { outputOf } from '../support/expectations';

const sample = { font: 'serif', size: 12 };
const prefs = { font: String, size: h.Default(Number, 12) };

describe.each([
  ['Example', h.Example(sample, prefs)],
  ['Like', h.Like({ ...prefs, font: 'serif' })],
  ['Describe', h.Describe(prefs, { title: 'Preferences' })],
  ['Maybe of Example', h.Maybe(h.Example(sample, prefs))],
  ['Example of Default', h.Example(sample, h.Default(prefs, sample))],
])('Patch fills in no default within %s', (_name, wrapped) => {
  test.each([
    ['as it is', (template) => template],
    ['compiled', (template) => h.compile(template)],
  ])('%s', (_how, prepare) => {
    const change = { font: 'mono' };
    expect(outputOf(h.Patch(prepare(wrapped)), change)).toEqual(change);
    const nested = h.Patch(prepare({ prefs: wrapped }));
    expect(outputOf(nested, { prefs: change })).toEqual({ prefs: change });
    expect(outputOf(nested, {})).toEqual({});
  });
});

test('Patch drops a default that is within Example', () => {
  expect(outputOf(h.Patch({ size: h.Example(9, h.Default(Number, 12)) }), {})).toEqual({});
});

test('Patch goes inside a Form that is within wrappers', () => {
  const form = h.Form({ news: h.Default(Boolean, true) });
  expect(outputOf(h.Patch(h.Maybe(h.Describe(form, { title: 'News' }))), {})).toEqual({});
});

test('shapeOf sees through Example', () => {
  expect(h.shapeOf(h.Example(sample, prefs))).toEqual(prefs);
});

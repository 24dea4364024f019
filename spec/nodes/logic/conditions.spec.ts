import Ajv from 'ajv';
import * as h from '../../../lib';
import { reprinted } from '../../source/load';
import { disguisesBut } from '../../support/disguises';
import { accepts, refuses, rejects } from '../../support/expectations';

const address = { country: String, zip: String };
const inUS = { country: 'US' };
const zip = h.HashWith({ zip: /^\d{5}$/ });
const NEVER = /never holds: it rejects the key "zip".*HashWith/;

describe('a condition that can never hold is refused', () => {
  test.each([
    ['after the hash', h.Both(address, h.When(inUS, zip))],
    ['before the hash', h.Both(h.When(inUS, zip), address)],
    ['of Not', h.Both(address, h.Not(inUS))],
    ['beside an open hash', h.Both(h.HashWith(address), h.Not(inUS))],
    ['beside a default', h.Both({ ...address, zip: h.Default(String, '') }, h.Not(inUS))],
    ['beside a Maybe', h.Both(h.Maybe(address), h.Not(inUS))],
    ['beside alternatives', h.Both([address, { ...address, city: String }], h.Not(inUS))],
    ['after another rule', h.Both(address, h.When(zip, zip), h.When(inUS, zip))],
    ['in an else branch', h.Both(address, h.When(zip, zip, h.When(inUS, zip)))],
    ['that is alternatives', h.Both(address, h.Not([inUS, { country: 'CA' }]))],
    ['in its nested hash', h.Both({ to: address }, h.Not(h.HashWith({ to: inUS })))],
    ['under a key', h.Both({ to: address }, h.HashWith({ to: h.When(inUS, zip) }))],
    ['in a Form', h.Form(h.Both({ ...address, n: Number }, h.When(inUS, zip)))],
  ])('%s', (_name, template) => refuses(() => template, NEVER));

  test.each(disguisesBut('behind Lazy', 'in Either'))('with any part %s', (_name, disguise) => {
    refuses(() => h.Both(disguise(address), h.When(inUS, zip)), NEVER);
    refuses(() => h.Both(address, disguise(h.When(inUS, zip))), NEVER);
    refuses(() => h.Both(address, h.When(disguise(inUS), zip)), NEVER);
  });
});

test.each([
  ['is open', h.Both(address, h.Not(h.HashWith(inUS))), { country: 'US', zip: '' }],
  [
    'lacks only an optional key',
    h.Both({ ...address, zip: h.Optional(String) }, h.Not(inUS)),
    inUS,
  ],
  ['fits one alternative', h.Both([address, { country: String }], h.Not(inUS)), inUS],
  ['has one alternative that fits', h.Both(address, h.Not([inUS, zip])), { ...inUS, zip: '12345' }],
  [
    'follows a Transform',
    h.Both(
      h.Transform(address, ({ country }) => ({ country })),
      h.Not(inUS),
    ),
    { ...inUS, zip: '' },
  ],
  ['comes before a default', h.Both(h.Not(inUS), { ...address, zip: h.Default(String, '') }), inUS],
  [
    'has the renamed key',
    h.Both({ country: h.Renamed('land', String) }, h.Not(inUS)),
    { land: 'US' },
  ],
])('a condition that %s can hold', (_name, template, value) => rejects(template, [value]));

test.each(['allow', 'strip'])('an exact condition holds under %s', (extraKeys) => {
  const template = h.Both(address, h.When(inUS, zip));
  rejects(template, [{ ...inUS, zip: 'none' }], { extraKeys });
  accepts(template, [{ ...inUS, zip: '12345' }], { extraKeys });
});

test('an imported schema may have such a condition, and so may its source', () => {
  const exact = { properties: { country: { const: 'US' } }, additionalProperties: false };
  const base = { type: 'object', required: ['country', 'zip'], definitions: { exact } };
  const value = { country: 'US', zip: 'none' };
  for (const rule of [{ not: exact }, { if: { $ref: '#/definitions/exact' }, then: false }]) {
    const schema = { ...base, ...rule };
    expect(new Ajv({ strict: false }).validate(schema, value)).toBe(true);
    accepts(h.fromJSONSchema(schema), [value]);
    accepts(reprinted(h.fromJSONSchema(schema)), [value]);
  }
});

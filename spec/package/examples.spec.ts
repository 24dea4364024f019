import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { node, ROOT } from '../support/processes';

const PRINTS = {
  'check-json-file':
    'mime-db/db.json: valid\na damaged copy: invalid\nexpected /text~1html/extensions/1 to match\n\tString\nbut got\n\t404\n',
  'comment-tree': /^true\nexpected \/replies\/0\/replies\/0\/author [^]*\ntoo_deep\n$/,
  'env-config': /port: 8080,\s+logLevel: 'debug',[^]*maintenance: false/,
  'form-errors':
    /email: \[ 'format' ][^]*'address.street': \[ 'missing_key' ][^]*'address.street': \[ 'Required' ][^]*You must be 18/,
  'infer-from-responses':
    '{ id: [Number, String], name: String, manager: Maybe({ id: Number }), teams: [{ id: Number, lead: Optional(Boolean) }], nickname: Optional(String) }',
  'openapi-fragment': /"example": "TXL"[^]*"nullable": true/,
  'own-container-node': /Set\(2\) { 1, 2 }[^]*expected \/ids\/1 [^]*new SetOf\(Integer\)/,
  'own-leaf-node': /^true\nexpected \/card to match\n\tCardNumber[^]*card-number/,
  'own-literal-rule': /^true\nexpected \/avatar [^]*an address under/,
  'query-string':
    /page: 1,\s+tag: \[ 'red' ],\s+since: 2024-01-31T00[^]*\/sort: extra key; \/page: expected Range/,
};

const programs = readdirSync(join(ROOT, 'examples')).filter((file) => file.endsWith('.mjs'));

test.each(programs)('%s prints what it should', (file) => {
  const env = { PORT: '8080', LOG_LEVEL: 'debug', OTHER: '1' };
  expect(node([`examples/${file}`], { env })).toMatch(PRINTS[file.replace('.mjs', '')]);
});

// Checks a real JSON file, the media types of mime-db, and then a damaged copy of it.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { Dictionary, Optional, Validator } from 'hashema';

const mediaTypes = Dictionary(
  {
    source: Optional(['iana', 'apache', 'nginx']),
    charset: Optional(String),
    compressible: Optional(Boolean),
    extensions: Optional([String]),
  },
  { keys: /^[\w.+-]+\/[\w.+-]+$/ },
);

function check(name, data) {
  const validator = new Validator(data, mediaTypes);
  console.log(`${name}: ${validator.valid() ? 'valid' : `invalid\n${validator.failureMessage}`}`);
}

const file = createRequire(import.meta.url).resolve('mime-db/db.json');
const original = JSON.parse(readFileSync(file, 'utf8'));
check('mime-db/db.json', original);

const damaged = structuredClone(original);
damaged['text/html'].extensions[1] = 404;
check('a damaged copy', damaged);

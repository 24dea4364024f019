// A query string, where every value is text and a list of one comes as a lone value.
import { parse } from 'node:querystring';
import { Both, compile, Default, Integer, Optional, Range, report } from 'hashema';

const search = compile(
  {
    q: String,
    page: Default(Both(Integer, Range(1, null)), 1),
    tag: Default([String], []),
    since: Optional(Date),
  },
  { cast: true },
);

console.log(search.parse(parse('q=shoes&page=&tag=red&since=2024-01-31')));
console.log(
  report(search.compare(parse('q=shoes&page=0&sort=price')).mismatches, { format: 'mini' }),
);

// Made-up data, the same in every process. It is varied on purpose: a processor learns a few strings
// by heart, and then checks them several times faster than it would a server's traffic.
const NAMES = 'ada bo carmen dmitri eilidh farouk grace hui ines jean-luc kwame lakshmi'.split(' ');
const WORDS = 'a blue cable desk for large lamp new of oak paper set small the café with'.split(
  ' ',
);
const DOMAINS = ['example.com', 'example.org', 'mail.example.net', 'shop-eu.example.com'];

export function makeFaker() {
  let state = 20240131;
  const below = (bound) => (state = (state * 48271) % 2147483647) % bound;
  const between = (min, max) => min + below(max - min + 1);
  const pick = (choices) => choices[below(choices.length)];
  const list = (min, max, make) => Array.from({ length: between(min, max) }, () => make());
  const hex = (length) => list(length, length, () => below(16).toString(16)).join('');
  const name = () => pick(NAMES);

  function path() {
    return pick([
      `/${name()}`,
      `/users/${below(1e6)}/avatar.png`,
      `/v2/files/${hex(12)}?size=${below(2000)}&format=webp`,
      `/search?q=${name()}%20${name()}#results`,
    ]);
  }

  function dateTime() {
    const text = new Date(1.6e12 + below(2e8) * 1000 + below(1000)).toISOString();
    return pick([text, text, `${text.slice(0, 19)}Z`, `${text.slice(0, 19)}+02:00`]);
  }

  return {
    between,
    pick,
    list,
    dateTime,
    boolean: () => below(2) === 0,
    orNull: (value) => (below(4) ? value : null),
    orAbsent: (value) => (below(2) ? value : undefined),
    name: () => `${name()} ${name()}`,
    text: (min, max) => list(min, max, () => pick(WORDS)).join(' '),
    uuid: () => `${hex(8)}-${hex(4)}-4${hex(3)}-${pick('89ab')}${hex(3)}-${hex(12)}`,
    email: () => `${name()}${pick(['', `.${name()}`, below(1000), '+news'])}@${pick(DOMAINS)}`,
    uri: () => `https://${pick(['', 'www.', 'cdn.'])}${pick(DOMAINS)}${path()}`,
  };
}

// A rule that gives a URL instance a meaning: any address under it.
import { Compiler, Satisfying } from 'hashema';

function underURL(literal) {
  if (!(literal instanceof URL)) return undefined;
  const base = literal.href;
  return Satisfying((value) => new URL(value).href.startsWith(base), `an address under ${base}`);
}

const compiler = new Compiler({ rules: [underURL] });
const profile = compiler.compile({ avatar: new URL('https://example.com/images/') });

console.log(profile.matches({ avatar: 'https://example.com/images/ada.png' }));
console.log(profile.compare({ avatar: 'https://example.com/images/../admin' }).failureMessage);

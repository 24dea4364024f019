// Text at the edge of a grammar, for comparing two checks of it.
import fc from 'fast-check';
import { runs } from './arbitraries';

export const words = (text) => text.trim().split(/\s+/);

/** One of each list of choices, joined. */
export const spelt = (...parts) =>
  fc.tuple(...parts.map((part) => fc.constantFrom(...part))).map((chosen) => chosen.join(''));

const PIECES = [...'01269afgxzAFTZ.-+:/?#@%[]_~"\\ \n\0é\u0130\u0161\u212a', '', '::', '..', '--'];
const edit = fc.tuple(
  fc.nat(200),
  fc.nat(1),
  fc.oneof(fc.constantFrom(...PIECES), fc.string({ unit: 'binary-ascii', maxLength: 1 })),
);

function edited(text, [position, removed, piece]) {
  const at = position % (text.length + 1);
  return text.slice(0, at) + piece + text.slice(at + removed);
}

/** The two give equal answers on samples and on small edits of them, and both verdicts come up. */
export function agree(quick, plain, samples) {
  const texts = fc
    .tuple(samples, fc.array(edit, { maxLength: 2 }))
    .map(([sample, edits]) => edits.reduce(edited, sample));
  const counts = { accepted: 0, refused: 0 };
  const property = fc.property(texts, (text) => {
    const wanted = plain(text);
    counts[wanted ? 'accepted' : 'refused']++;
    return Object.is(quick(text), wanted);
  });
  fc.assert(property, runs(4000));
  expect(Math.min(counts.accepted, counts.refused)).toBeGreaterThan(100);
}

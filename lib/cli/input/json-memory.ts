import { assertHeapHasRoom, DistinctKeys, heapHasRoom } from '../heap';

/** In characters. */
const ALWAYS_FITS = 100_000;

/** The heap that `JSON.parse` takes for each. A character takes the most in `[[[[]]]]`. */
const BYTES = { character: 32, container: 56, value: 32, distinctKey: 120 };

/** Estimates what a text will take once it is parsed, and only as closely as it has to. */
export function assertRoomToParse(text: string): void {
  if (text.length < ALWAYS_FITS || heapHasRoom(text.length * BYTES.character)) return;
  const containers = countOf('{', text) + countOf('[', text);
  const bytes = text.length + containers * BYTES.container + countOf(',', text) * BYTES.value;
  if (heapHasRoom(bytes + countOf(':', text) * BYTES.distinctKey)) return;
  const keys = new DistinctKeys();
  for (const [key] of text.matchAll(/"[^"]{0,200}":/g)) keys.add(key);
  assertHeapHasRoom(bytes + keys.count * BYTES.distinctKey);
}

function countOf(character: string, text: string): number {
  let count = 0;
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) count++;
  return count;
}

/** Beyond this many characters, the regex engine is the quicker. */
const MAX_WIDTH = 40;

/** A run of character codes. */
interface Run {
  readonly first: number;
  readonly count: number;
}

/**
 * For an anchored pattern of fixed width, such as /^[A-Z]{3}-\d{4}$/, a test of each character
 * against one run of codes, which costs less than a call to the regex engine. If it fails, the regex decides.
 */
export function emitFixedWidth({ source }: RegExp, value: string): string | undefined {
  const runs = source.startsWith('^') && source.endsWith('$') && runsOf(source.slice(1, -1));
  if (!runs) return undefined;
  const tests = runs.map(
    ({ first, count }, at) => `${value}.charCodeAt(${at})-${first}>>>0<${count}`,
  );
  return [`${value}.length===${runs.length}`, ...tests].join('&&');
}

/** The run of each character in turn, if the text has nothing but simple atoms and fixed counts. */
function runsOf(text: string): Run[] | undefined {
  const runs: Run[] = [];
  while (text) {
    const atom = atomAtStart(text);
    if (!atom) return undefined;
    text = text.slice(atom.length);
    const repeat = /^\{(\d\d?)\}/.exec(text);
    if (repeat) text = text.slice(repeat[0].length);
    runs.push(...Array(repeat ? Number(repeat[1]) : 1).fill(atom.run));
  }
  return runs.length <= MAX_WIDTH ? runs : undefined;
}

/** A digit, a class of one range such as `[A-Z]`, or a character that stands for itself. */
function atomAtStart(text: string): { run: Run; length: number } | undefined {
  const between = (low: string, high: string): Run => ({
    first: low.charCodeAt(0),
    count: high.charCodeAt(0) - low.charCodeAt(0) + 1,
  });
  if (text.startsWith('\\d')) return { run: between('0', '9'), length: 2 };
  if (/^\[\w-\w\]/.test(text)) return { run: between(text[1], text[3]), length: 5 };
  return /^[\w :-]/.test(text) ? { run: between(text[0], text[0]), length: 1 } : undefined;
}

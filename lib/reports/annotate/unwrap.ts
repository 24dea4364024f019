/** The start of a helper that says nothing of a key's value, up to its template. */
const WRAPPER = /^(?:Optional\(|Describe\(|Renamed\((?:"(?:\\.|[^"\\])*"|\d+), )/;

/** A string, a regex, a bracket or a comma. */
const TOKEN = /"(?:\\.|[^"\\])*"|\/(?:\\.|\[(?:\\.|[^\]\\])*\]|[^/\\[])+\/|[()[\]{},]/g;

/** A key's printed template, without `Optional`, `Describe` or `Renamed` around it. */
export function unwrapped(source: string): string {
  const start = WRAPPER.exec(source)?.[0];
  return start ? unwrapped(firstArgument(source.slice(start.length))) : source;
}

/** Gives all of the text if it was truncated within the argument. */
function firstArgument(text: string): string {
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (!depth && ',)'.includes(token)) return text.slice(0, index);
    if ('([{'.includes(token)) depth++;
    else if (')]}'.includes(token)) depth--;
  }
  return text;
}

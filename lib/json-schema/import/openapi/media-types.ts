// Picks one of the media types that a body is documented under.

/** The type without its parameters, in lower case. */
function essenceOf(mediaType: string): string {
  return mediaType.split(';')[0].trim().toLowerCase();
}

function withoutSpacing(mediaType: string): string {
  return mediaType.replace(/[\s"]/g, '').toLowerCase();
}

/** Whether a range such as `image/*` or `application/*+json` takes in a type or a narrower range. */
function covers(range: string, mediaType: string): boolean {
  const [type, subtype = ''] = essenceOf(range).split('/');
  const [otherType, otherSubtype = ''] = essenceOf(mediaType).split('/');
  const sameSubtype = subtype.startsWith('*')
    ? otherSubtype.endsWith(subtype.slice(1))
    : subtype === otherSubtype;
  return (type === '*' || type === otherType) && sameSubtype;
}

/** The most specific of the documented types that applies. Parameters only decide between equals. */
function documentedFor(documented: readonly string[], wanted: string): string | undefined {
  const specificity = (range: string): number => essenceOf(range).replaceAll('*', '').length;
  const fit = (range: string): number =>
    withoutSpacing(wanted).startsWith(withoutSpacing(range)) ? withoutSpacing(range).length : 0;
  return documented
    .filter((range) => covers(range, wanted))
    .sort((a, b) => specificity(b) - specificity(a) || fit(b) - fit(a))[0];
}

/** JSON, or else the only type there is. */
function usualAmong(documented: readonly string[]): string | undefined {
  const json = documented.filter((each) => /[/+]json$/.test(essenceOf(each)));
  if (json.length) return documentedFor(json, 'application/json') ?? json[0];
  return documented.length === 1 ? documented[0] : documentedFor(documented, 'application/json');
}

/** The documented type for the one that is wanted. That may be a range too, or not be given. */
export function pickMediaType(documented: readonly string[], wanted = '*/*'): string | undefined {
  const within = wanted.includes('*') ? documented.filter((each) => covers(wanted, each)) : [];
  return within.length ? usualAmong(within) : documentedFor(documented, wanted);
}

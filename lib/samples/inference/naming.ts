/** A name for what stands under a key, or for one of the things that are listed there. */
export function nameAfter(key: string, isListed: boolean): string {
  if (!isListed) return key;
  if (key === 'children') return 'child';
  if (/[^aeiou]ies$/.test(key)) return key.replace(/ies$/, 'y');
  if (/(ss|x|ch|sh)es$/.test(key)) return key.slice(0, -2);
  return /..[^ijsu]s$/.test(key) ? key.slice(0, -1) : `${key}Item`;
}

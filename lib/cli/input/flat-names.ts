type Location = readonly unknown[];

/** Finds places in data whose keys are a form's flat names, such as `items[0].qty`. */
export class FlatNames {
  private readonly byHash = new Map<object, Map<string, string>>();

  /** The location in terms of the value's actual keys, as far as they can be followed. */
  resolve(value: unknown, location: Location): Location {
    const keys = [];
    let depth = 0;
    while (depth < location.length && typeof value === 'object' && value) {
      const step = this.stepInto(value, location, depth);
      if (!step) break;
      keys.push(step.key);
      value = Reflect.get(value, step.key);
      depth = step.end;
    }
    return [...keys, ...location.slice(depth)];
  }

  private stepInto(
    hash: object,
    location: Location,
    depth: number,
  ): { key: PropertyKey; end: number } | undefined {
    const own = location[depth] as PropertyKey;
    if (Object.hasOwn(hash, own)) return { key: own, end: depth + 1 };
    const names = this.namesIn(hash);
    for (let end = location.length; names.size && end > depth; end--) {
      const key = names.get(location.slice(depth, end).map(String).join('.'));
      if (key !== undefined) return { key, end };
    }
    return undefined;
  }

  /** By their spelling with dots alone. */
  private namesIn(hash: object): Map<string, string> {
    if (!this.byHash.has(hash)) {
      const names = Object.keys(hash).filter((key) => /[.[]/.test(key));
      const dotted = (name: string): string =>
        name
          .split(/[.[\]]/)
          .filter(Boolean)
          .join('.');
      this.byHash.set(hash, new Map(names.map((name) => [dotted(name), name])));
    }
    return this.byHash.get(hash)!;
  }
}

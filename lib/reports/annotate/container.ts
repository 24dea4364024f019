/** One part of a container. */
export interface DataEntry {
  /** Distinguishes it from the container's other entries. */
  readonly id: unknown;
  readonly key: unknown;
  readonly value: unknown;
}

/** A value that has parts, which are read only when asked for. */
export interface Container {
  readonly open: string;
  readonly close: string;
  readonly unit: 'key' | 'item' | 'entry' | 'field';
  readonly size: number;
  /** The entry that a location leads to from `depth` on, and how many of its keys that takes. */
  find(location: readonly unknown[], depth: number): [DataEntry, steps: number] | undefined;
  /** A few entries to show beside those with these ids, in the data's order. */
  around(ids: readonly unknown[]): DataEntry[];
}

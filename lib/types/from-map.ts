/** What `map` gives its callback after the item. A helper ignores it. */
export type FromMap = [index: number, list: readonly unknown[]];

// Parts of the types of data, each taken from every member of a union that has one.

export type HashesIn<T> = Extract<T, Record<string, unknown>>;

export type ElementOf<T> = T extends readonly (infer Element)[] ? Element : never;

export type ElementAt<T, K> = T extends readonly unknown[]
  ? T[K extends keyof T ? K : number]
  : never;

export type ValueAt<T, K> =
  T extends Record<string, unknown> ? (K extends keyof T ? T[K] : never) : never;

/** How many levels a search of data goes down, so that it ends in a type that contains itself. */
export type MaxDepth = 8;

export const MEGABYTE = 2 ** 20;

/** In bytes of UTF-8. What is parsed takes many times as much memory, and YAML the most. */
export const MAX_BYTES = {
  json: 128 * MEGABYTE,
  yaml: 16 * MEGABYTE,
  line: 16 * MEGABYTE,
  samples: 128 * MEGABYTE,
};

/** For YAML and for samples. It is as far as a check goes by default. */
export const MAX_DEPTH = 512;

/** For one document. */
export const MAX_YAML_TOKENS = 4_000_000;

/** How many values the aliases of one YAML document may stand for. */
export const MAX_ALIASED_VALUES = 1_000_000;

/** For one record, unless the schema is compiled and so has its own limit. */
export const MAX_MISMATCHES = 10_000;

export const TOO_DEEP = `the data is nested too deeply: the limit is ${MAX_DEPTH} levels`;

export const inMegabytes = (bytes: number): string => `${bytes / MEGABYTE} MB`;

/** Reads trimmed text as one kind of value, or gives `undefined` rather than guess. */
export interface Reader {
  kind: string;
  spellings: string;
  read(text: string): unknown;
}

const DATE =
  /^(\d{4}-\d\d-\d\d)(T([01]\d|2[0-3])(:[0-5]\d){2}(\.\d+)?(Z|[+-]([01]\d|2[0-3]):[0-5]\d))?$/i;

export const READERS: readonly Reader[] = [
  {
    kind: 'Number',
    spellings: 'a decimal number such as -1.5, below 2^53',
    read: (text) =>
      /^[+-]?(\d+(\.\d+)?|\.\d+)(e[+-]?\d+)?$/i.test(text) && Math.abs(+text) < 2 ** 53
        ? +text
        : undefined,
  },
  {
    kind: 'BigInt',
    spellings: 'decimal digits',
    // Reading a bigint takes more than linear time, hence the bound.
    read: (text) => (/^[+-]?\d{1,4096}$/.test(text) ? BigInt(text) : undefined),
  },
  {
    kind: 'Boolean',
    spellings: 'true/false, 1/0, yes/no, on/off',
    read: (text) =>
      /^(true|1|yes|on)$/i.test(text) || (/^(false|0|no|off)$/i.test(text) ? false : undefined),
  },
  {
    kind: 'Date',
    spellings: 'RFC 3339, as 2024-01-31 or 2024-01-31T12:00:00Z',
    read(text) {
      // Date would roll February 30 over into March, and then spell the day otherwise.
      const day = DATE.exec(text)?.[1];
      return day && new Date(day).toJSON()?.startsWith(day)
        ? new Date(text.toUpperCase().replace(/(\.\d{3})\d+/, '$1'))
        : undefined;
    },
  },
];

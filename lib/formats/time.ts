// RFC 3339, sections 5.6 and 5.7.

const DATE = /^(\d{4})-(\d\d)-(\d\d)$/;
const TIME =
  /^([01]\d|2[0-3]):([0-5]\d):([0-5]\d|60)(?:\.\d+)?(?:Z|([+-])([01]\d|2[0-3]):([0-5]\d))$/i;
const MINUTES_A_DAY = 1440;

export function isFullDate(text: string): boolean {
  return readDate(text) !== undefined;
}

export function isFullTime(text: string): boolean {
  const time = readTime(text);
  return !!time && (!time.leap || (time.minute + 1) % MINUTES_A_DAY === 0);
}

/** A leap second is the last second of a month in UTC, whatever the local day is by then. */
export function isDateTime(text: string): boolean {
  const date = (text[10] === 'T' || text[10] === 't') && readDate(text.slice(0, 10));
  const time = date && readTime(text.slice(11));
  if (!time) return false;
  if (!time.leap) return true;
  return time.minute === -1
    ? date.day === 1
    : time.minute === MINUTES_A_DAY - 1 && date.day === date.lastDay;
}

function readDate(text: string): { day: number; lastDay: number } | undefined {
  const parts = DATE.exec(text);
  if (!parts) return undefined;
  const [year, month, day] = [+parts[1], +parts[2], +parts[3]];
  const leap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const lastDay = [31, leap ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][month - 1];
  return day >= 1 && day <= lastDay ? { day, lastDay } : undefined;
}

/** `minute` counts from the midnight in UTC that starts the local date, so it can be negative. */
function readTime(text: string): { minute: number; leap: boolean } | undefined {
  const parts = TIME.exec(text);
  if (!parts) return undefined;
  const [, hour, minute, second, sign, offsetHour, offsetMinute] = parts;
  const offset = sign ? (sign === '-' ? -1 : 1) * (+offsetHour * 60 + +offsetMinute) : 0;
  return { minute: +hour * 60 + +minute - offset, leap: second === '60' };
}

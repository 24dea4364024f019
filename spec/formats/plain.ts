// Unoptimised reference implementations of the formats, which follow their standards.

const DAY = 24 * 60 * 60 * 1000;

export const uuid = (text) => /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text);

export const date = (text) =>
  /^\d{4}-\d\d-\d\d$/.test(text) && !!new Date(text).toJSON()?.startsWith(text);

export function dateTime(text) {
  const [, day, minute, second, offset] =
    /^(.{10})T((?:[01]\d|2[0-3]):[0-5]\d):([0-5]\d|60)(?:\.\d+)?(Z|[+-](?:[01]\d|2[0-3]):[0-5]\d)$/i.exec(
      text,
    ) ?? [];
  if (!day || !date(day)) return false;
  const next = new Date(Date.parse(`${day}T${minute}:59${offset.toUpperCase()}`) + 1000);
  return second !== '60' || (next.getTime() % DAY === 0 && next.getUTCDate() === 1);
}

export const time = (text) => dateTime(`2016-12-31T${text}`) || dateTime(`2017-01-01T${text}`);

export function localDateTime(text) {
  const [, year, day] =
    /^(\d{4,})(-\d\d-\d\d)T([01]\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d{1,3})?)?$/.exec(text) ?? [];
  return Number(year) > 0 && date(`${2000 + (Number(year) % 400)}${day}`);
}

const isUpTo = (most, text) => /^(0|[1-9]\d*)$/.test(text) && Number(text) <= most;

export function ipv4(text) {
  const parts = text.split('.');
  return parts.length === 4 && parts.every((part) => isUpTo(255, part));
}

export function ipv4Block(text) {
  const parts = text.split('/');
  return parts.length === 2 && ipv4(parts[0]) && isUpTo(32, parts[1]);
}

export function ipv6(text) {
  const tail = text.lastIndexOf(':') + 1;
  const halves = (ipv4(text.slice(tail)) ? `${text.slice(0, tail)}0:0` : text).split('::');
  const groups = halves.flatMap((half) => (half ? half.split(':') : []));
  if (!groups.every((group) => /^[\da-f]{1,4}$/i.test(group))) return false;
  return halves.length === 1 ? groups.length === 8 : halves.length === 2 && groups.length < 8;
}

export const hostname = (text) =>
  text.length <= 253 &&
  text.split('.').every((label) => /^[a-z\d]([a-z\d-]{0,61}[a-z\d])?$/i.test(label));

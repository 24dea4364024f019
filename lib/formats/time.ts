// RFC 3339, sections 5.6 and 5.7 and appendix A, and HTML's local date and time.

import { dayOf, daysInMonth, monthOf, twoDigitsAt, yearOf } from '../values/calendar';
import { abridgeDigits } from '../values/digits';
import { anyOf, inSequence, whole } from './expressions';

/** Spelt out, because engines run `\d{4}` as a loop, which is slower. */
const YEAR = /\d\d\d\d/;
const LEAP_DAY = /(?:\d\d(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29/;
const DAY_OF_EVERY_YEAR = /* @__PURE__ */ anyOf(
  /(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])/,
  /(?:0[13-9]|1[0-2])-(?:29|30)/,
  /(?:0[13578]|1[02])-31/,
);
const DAY = /* @__PURE__ */ anyOf(
  /* @__PURE__ */ inSequence(YEAR, /-/, DAY_OF_EVERY_YEAR),
  LEAP_DAY,
);
const MINUTE = /(?:[01]\d|2[0-3]):[0-5]\d/;
const SECOND = /:[0-5]\d(?:\.\d+)?/;
const LEAP_SECOND = /:60(?:\.\d+)?/;
const OFFSET = /* @__PURE__ */ anyOf(/[Zz]/, /* @__PURE__ */ inSequence(/[+-]/, MINUTE));

const DATE = /* @__PURE__ */ whole(DAY);
const TIME = /* @__PURE__ */ whole(MINUTE, SECOND, OFFSET);
const LEAP_TIME = /* @__PURE__ */ whole(MINUTE, LEAP_SECOND, OFFSET);
const DATE_TIME = /* @__PURE__ */ whole(DAY, /[Tt]/, MINUTE, SECOND, OFFSET);
const LEAP_DATE_TIME = /* @__PURE__ */ whole(DAY, /[Tt]/, MINUTE, LEAP_SECOND, OFFSET);

const LOCAL_SECOND = /(?::[0-5]\d(?:\.\d{1,3})?)?/;

export const LOCAL_TIME = /* @__PURE__ */ whole(MINUTE, LOCAL_SECOND);

/** In HTML a year is above zero, and has four digits or more. */
export const LOCAL_DATE_TIME = /* @__PURE__ */ whole(/(?!0+-)\d*/, DAY, /T/, MINUTE, LOCAL_SECOND);

const DAYS = /(?:\d+Y(?:\d+M(?:\d+D)?)?|\d+M(?:\d+D)?|\d+D)/;
const HOURS = /(?:T(?:\d+H(?:\d+M(?:\d+S)?)?|\d+M(?:\d+S)?|\d+S))/;
const DURATION = /* @__PURE__ */ whole(
  /P/,
  /* @__PURE__ */ anyOf(DAYS, HOURS, /* @__PURE__ */ inSequence(DAYS, HOURS), /\d+W/),
);

/** 23:59, in minutes. A bundler would keep the sum in programs that use no format. */
const LAST_MINUTE = 1439;
const LAST_MINUTE_OF_YESTERDAY = -1;

export const isFullDate = (text: string): boolean => DATE.test(text);
export const isLocalTime = (text: string): boolean => LOCAL_TIME.test(text);
export const isLocalDateTime = (text: string): boolean => LOCAL_DATE_TIME.test(abridgeDigits(text));
export const isDuration = (text: string): boolean => DURATION.test(abridgeDigits(text));

export function isFullTime(text: string): boolean {
  const time = abridgeDigits(text);
  return TIME.test(time) || (LEAP_TIME.test(time) && endsDay(time));
}

export function isDateTime(text: string): boolean {
  const moment = abridgeDigits(text);
  return DATE_TIME.test(moment) || (LEAP_DATE_TIME.test(moment) && endsMonth(moment));
}

function endsDay(time: string): boolean {
  const minute = minuteInUTC(time);
  return minute === LAST_MINUTE || minute === LAST_MINUTE_OF_YESTERDAY;
}

/** A leap second is the last second of a month in UTC, whatever the local day is by then. */
function endsMonth(text: string): boolean {
  const minute = minuteInUTC(text.slice('2024-01-31T'.length));
  if (minute === LAST_MINUTE_OF_YESTERDAY) return dayOf(text) === 1;
  return minute === LAST_MINUTE && dayOf(text) === daysInMonth(yearOf(text), monthOf(text));
}

/** It counts from the midnight in UTC that starts the local date, so it can be negative. */
function minuteInUTC(time: string): number {
  const local = minutesOf(time);
  if (/z$/i.test(time)) return local;
  const offset = minutesOf(time.slice(-'00:00'.length));
  return time.includes('-') ? local + offset : local - offset;
}

function minutesOf(clock: string): number {
  return twoDigitsAt(clock, 0) * 60 + twoDigitsAt(clock, 3);
}

// Reads the fields of RFC 3339 text whose shape has been checked already.

const ZERO = 48;

export function twoDigitsAt(text: string, index: number): number {
  return (text.charCodeAt(index) - ZERO) * 10 + text.charCodeAt(index + 1) - ZERO;
}

export const yearOf = (date: string): number => twoDigitsAt(date, 0) * 100 + twoDigitsAt(date, 2);
export const monthOf = (date: string): number => twoDigitsAt(date, 5);
export const dayOf = (date: string): number => twoDigitsAt(date, 8);

export function daysInMonth(year: number, month: number): number {
  if (month === 2) return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
  return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
}

/** Whether the calendar has the day that the text starts with. */
export function dayExists(date: string): boolean {
  const month = monthOf(date);
  const day = dayOf(date);
  return month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(yearOf(date), month);
}

// Workbooks keep dates as days since 1900. The reader spells them out, and the writer turns them back.
const DAY = 86_400;
/** 1 January 1970. */
const EPOCH = 25_569;

export function dateText(days: number): string {
  const date = new Date(1000 * Math.round((days - EPOCH) * DAY));
  return (date.toJSON() ?? '').replace(/(T00:00:00)?\.000Z/, '').replace('T', ' ');
}

/** A time of day or a duration. */
export function timeText(days: number): string {
  const seconds = Math.round(Math.abs(days) * DAY);
  const parts = [seconds / 3600, (seconds / 60) % 60, seconds % 60].map((part) =>
    String(Math.floor(part)).padStart(2, '0'),
  );
  return (days < 0 ? '-' : '') + parts.join(':');
}

export const DATE_FORMATS = ['yyyy-mm-dd', 'yyyy-mm-dd hh:mm:ss', '[hh]:mm:ss'];

/** A date or a time, with the place of its format in `DATE_FORMATS`. */
export interface Moment {
  days: number;
  format: number;
}

/** What `dateText` or `timeText` spelt out. */
export function momentOf(text: string): Moment | undefined {
  const time = /^(\d{2,}):(\d\d):(\d\d)$/.exec(text)?.slice(1).map(Number);
  if (time) return { days: (3600 * time[0] + 60 * time[1] + time[2]) / DAY, format: 2 };
  const [, date, clock] = /^(\d{4}-\d\d-\d\d)(?: (\d\d:\d\d:\d\d))?$/.exec(text) ?? [];
  const days = Date.parse(`${date}T${clock ?? '00:00:00'}Z`) / 1000 / DAY + EPOCH;
  // Before March 1900, spreadsheets disagree.
  return days > 60 ? { days, format: clock ? 1 : 0 } : undefined;
}

export const SECOND_MS = 1000;
export const MINUTE_MS = 60 * SECOND_MS;
export const HOUR_MS = 60 * MINUTE_MS;
export const DAY_MS = 24 * HOUR_MS;
export const WEEK_MS = 7 * DAY_MS;

export interface LocalTime {
  /** With its fraction. */
  hour: number;
  /** 0 is Monday. */
  weekday: number;
}

export function localTime(timeMs: number, utcOffsetHours: number): LocalTime {
  const localMs = timeMs + utcOffsetHours * HOUR_MS;
  // The epoch fell on a Thursday.
  return { hour: (localMs % DAY_MS) / HOUR_MS, weekday: (Math.floor(localMs / DAY_MS) + 3) % 7 };
}

/** The first moment from `timeMs` on at which the local clock shows `hour`. */
export const nextLocalHour = (timeMs: number, utcOffsetHours: number, hour: number): number =>
  timeMs + ((hour - localTime(timeMs, utcOffsetHours).hour + 24) % 24) * HOUR_MS;

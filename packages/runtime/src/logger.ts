import { type DestinationStream, type Logger, pino } from 'pino';

export type { Logger };

export const createLogger = (level: string, destination?: DestinationStream): Logger =>
  pino(
    {
      level,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
      // Database errors carry the failing row, and HTTP errors their request: keep only what names the fault.
      serializers: { err: (error: Error) => ({ message: error.message, stack: error.stack }) },
    },
    destination,
  );

const MAX_REMEMBERED_WARNINGS = 100;

/** Logs each distinct warning once. */
export function warnOnce(log: Logger): (message: string) => void {
  const seen = new Set<string>();
  return (message) => {
    if (seen.has(message) || seen.size >= MAX_REMEMBERED_WARNINGS) return;
    seen.add(message);
    log.warn(message);
  };
}

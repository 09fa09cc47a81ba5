import { type Logger, pino } from 'pino';

export type { Logger };

export const createLogger = (level: string): Logger =>
  pino({
    level,
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: { level: (label) => ({ level: label }) },
    // Database errors carry the failing row, and HTTP errors their request: keep only what names the fault.
    serializers: { err: (error: Error) => ({ message: error.message, stack: error.stack }) },
  });

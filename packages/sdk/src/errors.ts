export type PorchlightErrorCode =
  /** A setting is missing or wrong, the API key included. */
  | 'misconfigured'
  /** Porchlight or the broker did not answer in time, or answered with a fault. */
  | 'unreachable'
  | 'invalid_event'
  | 'buffer_full'
  /** The app stopped before its events could be delivered. */
  | 'closed'
  | 'invalid_webhook';

export class PorchlightError extends Error {
  override name = 'PorchlightError';

  constructor(
    readonly code: PorchlightErrorCode,
    message: string,
    /** How many events were lost. */
    readonly dropped = 0,
  ) {
    super(message);
  }
}

export type Report = (error: PorchlightError) => void;

/** `fetch` says only "fetch failed", and keeps the reason in its cause. */
export function causeOf(error: unknown): string {
  const { cause, message } = Object(error) as {
    cause?: { message?: string; code?: string };
    message?: string;
  };
  return [cause?.message, cause?.code, message].find(Boolean) ?? String(error);
}

export const asPorchlightError = (error: unknown): PorchlightError =>
  error instanceof PorchlightError ? error : new PorchlightError('unreachable', causeOf(error));

const WARN_EVERY_MS = 60_000;

function warnSparingly(): Report {
  const warnedAtMs = new Map<PorchlightErrorCode, number>();
  let dropped = 0;
  return (error) => {
    dropped += error.dropped;
    if (Date.now() - (warnedAtMs.get(error.code) ?? 0) < WARN_EVERY_MS) return;
    warnedAtMs.set(error.code, Date.now());
    console.warn(`Porchlight: ${error.message}${dropped > 0 ? ` (events dropped so far: ${dropped})` : ''}`);
  };
}

/** Not even a fault in the app's own handler may reach a login. */
export function createReport(onError: (error: PorchlightError) => unknown = warnSparingly()): Report {
  return (error) => {
    new Promise((resolve) => resolve(onError(error))).catch((fault: unknown) => {
      console.warn(`Porchlight: onError failed: ${causeOf(fault)}`);
    });
  };
}

const STOP_WITHIN_MS = 25_000;

/**
 * Resolves on the first request to stop. Later ones are ignored, because npm passes on a Ctrl-C that the
 * terminal has already sent. A stop that hangs is cut short, which loses nothing: no more than a crash would.
 */
export function untilSignalled(): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
      process.on(signal, () => {
        setTimeout(() => process.exit(1), STOP_WITHIN_MS).unref();
        resolve();
      });
    }
  });
}

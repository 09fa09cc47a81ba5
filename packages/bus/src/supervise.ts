import { describeError, type Logger } from '#runtime';
import type { Consumer } from './bus.js';
import { pause } from './waiting.js';

const FIRST_PAUSE_MS = 100;
const MAX_PAUSE_MS = 5000;

/** Runs `work` again and again until stopped. After a failure it has a problem, until `work` calls `recovered`. */
export function supervise(
  name: string,
  log: Logger,
  work: (signal: AbortSignal, recovered: () => void) => Promise<void>,
): Consumer {
  const stopping = new AbortController();
  const isStopped = (): boolean => stopping.signal.aborted;
  let problem: string | undefined;
  let pauseMs = FIRST_PAUSE_MS;

  function recovered(): void {
    if (problem !== undefined) log.info(`${name} works again`);
    problem = undefined;
    pauseMs = FIRST_PAUSE_MS;
  }

  async function run(): Promise<void> {
    while (!isStopped()) {
      try {
        await work(stopping.signal, recovered);
      } catch (error) {
        if (isStopped()) return;
        const cause = describeError(error);
        if (cause !== problem) log.warn({ err: error }, `${name} failed; will try again`);
        problem = cause;
        await pause(pauseMs, stopping.signal);
        pauseMs = Math.min(pauseMs * 2, MAX_PAUSE_MS);
      }
    }
  }

  const running = run();
  return {
    problem: () => problem,
    stop() {
      stopping.abort();
      return running;
    },
  };
}

import { describeError } from './errors.js';
import type { Logger } from './logger.js';

export interface Stoppable {
  stop(): Promise<void>;
}

export interface Repeater extends Stoppable {
  /** Runs the task now, or once more as soon as the run in hand ends. */
  wake: () => void;
}

/** Runs a task now and then `everyMs` after each run, never two at once. A failed run is logged. */
export function repeat(name: string, everyMs: number, log: Logger, task: () => Promise<unknown>): Repeater {
  let timer: NodeJS.Timeout | undefined;
  let running: Promise<void> | undefined;
  let again = false;
  let stopped = false;

  function wake(): void {
    if (stopped) return;
    again = running !== undefined;
    if (again) return;
    clearTimeout(timer);
    running = Promise.resolve()
      .then(task)
      .catch((error: unknown) => log.warn({ cause: describeError(error) }, `${name} failed; will try again`))
      .then(() => {
        running = undefined;
        if (again) wake();
        else if (!stopped) timer = setTimeout(wake, everyMs);
      });
  }

  wake();
  return {
    wake,
    async stop() {
      stopped = true;
      clearTimeout(timer);
      await running;
    },
  };
}

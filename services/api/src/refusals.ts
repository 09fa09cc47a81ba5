import type { Installation } from '#host';
import { repeat, type Stoppable } from '#runtime';
import { addRefusals, type Refusal } from '#store';

const SAVE_EVERY_MS = 1000;
const MAX_APPS = 1000;

export interface Refusals extends Stoppable {
  note(app: string, events: number, error: string): void;
}

/** Counts refused events, so that ops hears of an app that ignores its answers. A flood of them costs one write a second. */
export function countRefusals({ db, log }: Installation): Refusals {
  const unsaved = new Map<string, Refusal>();
  function note(app: string, events: number, error: string): void {
    const earlier = unsaved.get(app);
    if (earlier || unsaved.size < MAX_APPS)
      unsaved.set(app, { app, events: events + (earlier?.events ?? 0), error });
  }
  async function save(): Promise<void> {
    const refusals = [...unsaved.values()];
    if (refusals.length === 0) return;
    unsaved.clear();
    await addRefusals(db, refusals).catch((cause: unknown) => {
      for (const { app, events, error } of refusals) note(app, events, error);
      throw cause;
    });
  }
  const saver = repeat('counting refused events', SAVE_EVERY_MS, log, save);
  return {
    note,
    async stop() {
      await saver.stop();
      await save().catch(() => undefined);
    },
  };
}

import type { Api } from './api.js';
import type { BufferedEvent } from './buffer.js';
import { PorchlightError } from './errors.js';

/** Resolves, once the batch is durable, to the cause of each event that was refused. Throws if it should be sent again. */
export type Transport = (batch: BufferedEvent[]) => Promise<string[]>;

const HTTP_TIMEOUT_MS = 5000;

export const overHttp =
  (api: Api): Transport =>
  async (batch) => {
    const body = `[${batch.map(({ json }) => json).join()}]`;
    try {
      const answer = await api<{ rejected: { error: string }[] }>({
        method: 'POST',
        path: 'events',
        body,
        timeoutMs: HTTP_TIMEOUT_MS,
      });
      return answer.rejected.map(({ error }) => error);
    } catch (error) {
      if (error instanceof PorchlightError && error.code === 'invalid_event')
        return batch.map(() => error.message);
      throw error;
    }
  };

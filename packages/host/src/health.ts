import { setTimeout as delay } from 'node:timers/promises';
import { describeError } from '#runtime';
import type { RunningService, ServiceContext } from './context.js';
import { Problem } from './problem.js';

const CHECK_TIMEOUT_MS = 2000;

async function problemWith(part: string, check: Promise<unknown>): Promise<string | undefined> {
  const silence = delay(CHECK_TIMEOUT_MS, 'no answer', { ref: false });
  const cause = await Promise.race([check.then(() => undefined, describeError), silence]);
  return cause === undefined ? undefined : `${part}: ${cause}`;
}

export function addHealthRoutes(
  { http, db, bus, metrics }: ServiceContext,
  services: Map<string, RunningService>,
): void {
  http.get('/healthz', () => ({ status: 'ok' }));

  http.get('/readyz', async () => {
    const reachable = await Promise.all([
      problemWith('database', db.query('select 1')),
      bus.kind === 'kafka' ? problemWith('kafka', bus.check()) : undefined,
    ]);
    const working = [...services].map(([name, service]) => {
      const problem = service.problem?.();
      return problem && `${name}: ${problem}`;
    });
    const problems = [...reachable, ...working].filter((problem) => problem !== undefined);
    if (problems.length > 0) throw new Problem(503, problems.join('; '));
    return { status: 'ready', services: [...services.keys()] };
  });

  http.get('/metrics', async (_request, reply) =>
    reply.type(metrics.contentType).send(await metrics.metrics()),
  );
}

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

function choose(services: Map<string, RunningService>, list?: string | string[]): [string, RunningService][] {
  if (list === undefined) return [...services];
  return String(list)
    .split(',')
    .map((name) => {
      const service = services.get(name);
      if (!service)
        throw new Problem(400, `services: this process runs only ${[...services.keys()].join(', ')}`);
      return [name, service];
    });
}

export function addHealthRoutes(
  { http, db, bus, metrics }: ServiceContext,
  services: Map<string, RunningService>,
): void {
  http.get('/healthz', () => ({ status: 'ok' }));

  http.get<{ Querystring: { services?: string | string[] } }>('/readyz', async ({ query }) => {
    const chosen = choose(services, query.services);
    // Only the stages stop without Kafka. Session checks, the user's pages and mail go on.
    const needsKafka = bus.kind === 'kafka' && chosen.some(([, service]) => service.problem !== undefined);
    const reachable = await Promise.all([
      problemWith('database', db.query('select 1')),
      needsKafka ? problemWith('kafka', bus.check()) : undefined,
    ]);
    const working = chosen.map(([name, service]) => {
      const problem = service.problem?.();
      return problem && `${name}: ${problem}`;
    });
    const problems = [...reachable, ...working].filter((problem) => problem !== undefined);
    if (problems.length > 0) throw new Problem(503, problems.join('; '));
    return { status: 'ready', services: chosen.map(([name]) => name) };
  });

  http.get('/metrics', async (_request, reply) =>
    reply.type(metrics.contentType).send(await metrics.metrics()),
  );
}

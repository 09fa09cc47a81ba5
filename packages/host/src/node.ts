import { createBus, GROUPS } from '#bus';
import { createLogger, describeError, OperatorError, type Settings, type Stoppable } from '#runtime';
import type { RunningService, ServiceCatalogue, ServiceContext } from './context.js';
import { addHealthRoutes } from './health.js';
import { createHttpServer, listen, urlOf } from './http.js';
import { openInstallation } from './installation.js';
import { createMetrics } from './metrics.js';

export interface RunningNode extends Stoppable {
  url: string;
  context: ServiceContext;
}

/** Runs services in this process: all of the catalogue, or those named. */
export async function startNode(
  settings: Settings,
  catalogue: ServiceCatalogue,
  names: string[] = Object.keys(catalogue),
): Promise<RunningNode> {
  const unknown = names.find((name) => !Object.hasOwn(catalogue, name));
  if (unknown !== undefined) {
    throw new OperatorError(
      `there is no service "${unknown}": choose from ${Object.keys(catalogue).join(', ')}`,
    );
  }

  const log = createLogger(settings.PORCHLIGHT_LOG_LEVEL);
  const undo: (() => Promise<unknown>)[] = [];
  async function stop(): Promise<void> {
    for (const step of undo.splice(0).reverse()) {
      await step().catch((error: unknown) =>
        log.warn({ cause: describeError(error) }, 'did not stop cleanly'),
      );
    }
  }

  try {
    const installation = await openInstallation(settings, log, names);
    undo.push(() => installation.close());
    // Session checks, the user's pages and mail must come back after a restart, also while Kafka is away.
    const runsStage = Object.values(GROUPS).some((stage) => names.includes(stage));
    const bus = await createBus(installation, { canStartWithoutKafka: !runsStage });
    undo.push(() => bus.close());

    let url = urlOf(settings.HOST, settings.PORT);
    const context: ServiceContext = {
      ...installation,
      bus,
      metrics: createMetrics(bus),
      http: createHttpServer(settings, log),
      publicUrl: () => (settings.PORCHLIGHT_PUBLIC_URL ?? url).replace(/\/+$/, ''),
    };
    const services = new Map<string, RunningService>();
    undo.push(() => Promise.all([...services.values()].map(async (service) => service.stop?.())));
    undo.push(() => context.http.close());
    for (const [name, load] of Object.entries(catalogue)) {
      if (names.includes(name)) services.set(name, await (await load()).start(context));
    }
    addHealthRoutes(context, services);
    url = await listen(context.http, settings);
    return { url, context, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

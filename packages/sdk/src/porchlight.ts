import type { Handler, WebRequest, WebResponse } from './adapters/node/framework.js';
import {
  createMiddleware,
  createRequireVerified,
  createScreen,
  type Refuse,
} from './adapters/node/middleware.js';
import type { ClientOptions as CoreOptions } from './client.js';
import type { ResetOptions } from './guard/request-porchlight.js';
import { coreOf, createShared, type PorchlightCore } from './guard/shared.js';
import { type KafkaProducer, kafkaTransport } from './kafka.js';

export interface ClientOptions extends CoreOptions {
  /** Publishes to Kafka instead of over HTTP. */
  kafka?: { producer: KafkaProducer; topic?: string };
}

/** The core, with middleware for Express and Fastify. */
export interface Porchlight extends PorchlightCore {
  /**
   * Adds `request.porchlight` and signs revoked sessions out. It goes right after the session's own
   * middleware: into Express's `use`, or Fastify's `onRequest` hook.
   */
  middleware(options?: ResetOptions): Handler;
  /** Goes before the route that checks the password, once the body is parsed. It challenges or blocks. */
  screen(usernameField?: string): Handler;
  /** Lets only `active` sessions through. The others get a 403. */
  requireVerified(): Handler;
  /** Lets only `active` sessions through. The others get whatever `refuse` sends. */
  requireVerified<Request extends WebRequest, Response extends WebResponse>(
    refuse: Refuse<Request, Response>,
  ): Handler<Request, Response>;
}

/** Throws if a setting is missing: at the start, so that nothing need throw during a login. */
export function createPorchlight({ kafka, ...options }: ClientOptions = {}): Porchlight {
  const transport = kafka ? kafkaTransport(kafka.producer, kafka.topic) : options.transport;
  const shared = createShared({ ...options, transport });
  return {
    ...coreOf(shared),
    middleware: (resetOptions = {}) => createMiddleware(shared, resetOptions),
    screen: createScreen,
    requireVerified<Request extends WebRequest, Response extends WebResponse>(
      refuse?: Refuse<Request, Response>,
    ) {
      shared.limitsRights = true;
      return createRequireVerified(refuse);
    },
  };
}

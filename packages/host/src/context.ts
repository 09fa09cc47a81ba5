import type { FastifyInstance } from 'fastify';
import type { Registry } from 'prom-client';
import type { Bus } from '#bus';
import type { HashName } from '#events';
import type { Rulebook } from '#rulebook';
import type { Logger, Settings, Stoppable } from '#runtime';
import type { Database } from '#store';

export interface Secrets {
  apiKey: string;
  adminToken: string;
  /** A key for one purpose, derived from `PORCHLIGHT_SECRET`. */
  keyFor: (purpose: string) => Buffer;
  /** The same from `PORCHLIGHT_PREVIOUS_SECRET`, if that is set. Only for checking and opening what is already out. */
  previousKeyFor?: ((purpose: string) => Buffer) | undefined;
  hashName: HashName;
  /** The secret was changed without the previous one, so `hashName` does not find the names stored before. */
  namesLost?: boolean;
}

/** An open, migrated database and what goes with it. */
export interface Installation {
  settings: Settings;
  log: Logger;
  db: Database;
  secrets: Secrets;
  rules: Rulebook;
}

export interface ServiceContext extends Installation {
  bus: Bus;
  metrics: Registry;
  /** Shared by the services of a process. Add routes inside `register`, so that hooks stay local. */
  http: FastifyInstance;
  /** Without a final slash. With `PORT=0` it is known only once all services have started. */
  publicUrl(): string;
}

export interface RunningService extends Partial<Stoppable> {
  /** Why it cannot work right now, for `/readyz`. */
  problem?(): string | undefined;
}

export type StartService = (context: ServiceContext) => Promise<RunningService>;

/** Each service is loaded only if it is to run: some carry large data. */
export type ServiceCatalogue = Record<string, () => Promise<{ start: StartService }>>;

import type { IdentifiedEvent } from '#events';
import type { Enricher } from '#fingerprint';
import type { Transaction } from '#store';
import type { Installation } from './context.js';
import type { StepBatches } from './dead-letters.js';

/** The services' work, for commands that run it without a bus. Packages cannot import services, so it is handed in. */
export interface Stages {
  /** Runs past events through all three stages, and sends nothing. Returns how many of them were new. */
  importEvents(
    installation: Installation,
    tx: Transaction,
    enricher: Enricher,
    events: IdentifiedEvent[],
  ): Promise<number>;
  /** Runs dead letters through the step that failed and all later ones. What fails again is kept again. */
  retryDeadLetters(
    installation: Installation,
    tx: Transaction,
    enricher: Enricher,
    batches: StepBatches,
  ): Promise<void>;
  closeQuietIncidents(installation: Installation, app: string, nowMs: number): Promise<unknown>;
}

export type LoadStages = () => Promise<Stages>;

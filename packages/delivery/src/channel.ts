import type { AddressedDelivery, Delivery, NewDelivery, OutboxEntry, Transaction } from '#store';

/** Thrown by `send` when trying again cannot help. Any other error is retried with back-off. */
export class PermanentRefusal extends Error {}

/** Thrown by `send` for a fault that hits every delivery until an operator mends it. All are kept, and ops is told. */
export class ChannelFault extends Error {}

/** One way out, such as mail or Slack. Each has its own queue, so a dead one delays no other. */
export interface Channel<Payload = unknown> {
  readonly name: string;
  /** How many deliveries may be under way at once. */
  readonly concurrency: number;
  /** What to send for an entry, if anything. Runs in the transaction that takes it from the outbox. */
  plan(entry: OutboxEntry, tx: Transaction): NewDelivery<Payload>[] | Promise<NewDelivery<Payload>[]>;
  /** Sees what was planned for a batch of entries before it is queued, and may mark some of it `held`. */
  review?(deliveries: AddressedDelivery<Payload>[], tx: Transaction): Promise<void>;
  /** Must settle within 30 seconds. `delivery.id` is the same on every try. */
  send(delivery: Delivery<Payload>): Promise<void>;
  /** Why nothing can be sent, such as a missing setting. Deliveries are then kept. */
  readonly paused?: string;
  close?(): void | Promise<void>;
}

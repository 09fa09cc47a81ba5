import type { Message } from './bus.js';

const MAX_WAITING_CHARACTERS = 64 * 2 ** 20;

interface Round<Item> {
  calls: Item[][];
  characters: number;
  started: boolean;
  sent: Promise<void>;
}

/** One send a topic at a time. Calls made meanwhile share the next, so many small requests cost few round trips. */
export function coalesce<Item extends Pick<Message, 'value'>>(
  send: (topic: string, items: Item[]) => Promise<void>,
): (topic: string, items: Item[]) => Promise<void> {
  const latest = new Map<string, Round<Item>>();

  function openRound(topic: string, previous = Promise.resolve()): Round<Item> {
    const start = (): Promise<void> => {
      round.started = true;
      return send(topic, round.calls.splice(0).flat());
    };
    const round: Round<Item> = {
      calls: [],
      characters: 0,
      started: false,
      sent: previous.then(start, start),
    };
    latest.set(topic, round);
    return round;
  }

  return async (topic, items) => {
    if (items.length === 0) return;
    const last = latest.get(topic);
    const round = last && !last.started ? last : openRound(topic, last?.sent);
    if (round.characters > MAX_WAITING_CHARACTERS)
      throw new Error('too many events are waiting to be stored');
    round.calls.push(items);
    for (const { value } of items) round.characters += value.length;
    await round.sent;
  };
}

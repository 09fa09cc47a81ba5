import { readFileSync } from 'node:fs';
import { normaliseEvent } from '#events';
import { createPorchlight } from '#sdk';
import { ACCEPTED, useStandIns } from './stand-in.js';

function expand(_key, value) {
  if (value?.times) return value.repeat.repeat(value.times);
  return value?.integer ? BigInt(value.integer) : value;
}

const { vectors } = JSON.parse(
  readFileSync(new URL('../vectors/events.json', import.meta.url), 'utf8'),
  expand,
);
const standIn = useStandIns();

describe.each(vectors)('$name', ({ facts, event }) => {
  test('the SDK sends it', async () => {
    const server = await standIn(() => ACCEPTED);
    const porchlight = createPorchlight({ url: server.url, apiKey: 'key' });
    porchlight.publish(facts);
    await porchlight.close();
    expect(server.requests[0].json).toEqual([{ ...event, id: expect.any(String), time: expect.any(String) }]);
  });

  test('the server accepts it', () => {
    const reading = normaliseEvent(event, { arrivedAtMs: Date.now(), live: true });
    expect(reading).toMatchObject({ kind: 'event', event: { type: event.type } });
    expect(reading.event.userId).toBe(event.userId);
  });
});

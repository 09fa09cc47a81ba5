import { HOUR_MS } from '../../time.js';
import { badDay } from './bad-day.js';
import { partly } from './faults.js';

export const wrongClock = badDay({
  name: 'wrong-clock',
  summary: 'The clock of one server in three is two hours slow.',
  fault: ({ dice }) =>
    partly(
      dice(),
      () => 1 / 3,
      (event, _label, timeMs) => ({ ...event, time: new Date(timeMs - 2 * HOUR_MS).toISOString() }),
    ),
  minTakeovers: [0.95, 0.95],
});

export const duplicates = badDay({
  name: 'duplicates',
  summary: 'Every event is sent three times, each with an id of its own.',
  fault: () => (event) => [event, { ...event, id: `${event.id}-2` }, { ...event, id: `${event.id}-3` }],
  // The first copy is mailed, and the other two rightly are not.
  minTakeovers: [0.3, 0.3],
});

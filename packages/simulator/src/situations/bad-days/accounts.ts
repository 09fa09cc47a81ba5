import { badDay } from './bad-day.js';
import { partly } from './faults.js';

export const userIdsChange = badDay({
  name: 'user-ids-change',
  summary: 'A deploy writes every user id in another form.',
  fault: () => (event) => (event.userId === undefined ? event : { ...event, userId: `user:${event.userId}` }),
  field: 'userId',
});

export const oneUserId = badDay({
  name: 'one-user-id',
  summary: 'A deploy sends the tenant’s id as everyone’s user id.',
  fault: () => (event) => (event.userId === undefined ? event : { ...event, userId: 'tenant-7' }),
  field: 'userId',
});

export const successesStop = badDay({
  name: 'successes-stop',
  summary: 'A deploy sends only the failures.',
  fault: () => (event) => (event.outcome === 'success' ? [] : event),
  field: 'outcome',
});

export const everyLoginFails = badDay({
  name: 'every-login-fails',
  summary: 'A deploy reports every login as a failure.',
  fault: () => (event) => (event.outcome === 'success' ? { ...event, outcome: 'failure' } : event),
  field: 'outcome',
});

export const mostLoginsFail = badDay({
  name: 'most-logins-fail',
  summary: 'Six of seven servers cannot check passwords, and fail every login.',
  fault: ({ dice }) =>
    partly(
      dice(),
      () => 6 / 7,
      (event) => (event.outcome === 'success' ? { ...event, outcome: 'failure' } : event),
    ),
  field: 'outcome',
});

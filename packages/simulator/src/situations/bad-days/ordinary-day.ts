import { badDay } from './bad-day.js';

export const ordinaryDay = badDay({
  name: 'ordinary-day',
  summary: 'Nothing goes wrong. The bad days are to be compared with this one.',
  minTakeovers: [0.95, 0.95],
});

import { StallWatch } from './stall-watch.js';

test('a batch is a problem once it has taken 30 s, and until it ends', async () => {
  const watch = new StallWatch();
  let commit!: (value?: unknown) => void;
  const batch = watch.during(new Promise((resolve) => (commit = resolve)));
  const startMs = performance.now();
  expect(watch.problem(startMs + 10_000)).toBeUndefined();
  expect(watch.problem(startMs + 40_000)).toMatch(/^a batch has waited 4\d s for Postgres$/);
  commit();
  await batch;
  expect(watch.problem(startMs + 40_000)).toBeUndefined();
});

import { parentPort, workerData } from 'node:worker_threads';
import { call, paced } from './rig.js';

const EVERY_MS = 2;
const { url, bodies, seconds } = workerData;

const timesMs = await paced(EVERY_MS, seconds, async (index) => {
  const startMs = performance.now();
  const { status } = await call(url, bodies[index % bodies.length]);
  if (status !== 200) throw new Error(`${url} answered ${status}`);
  return performance.now() - startMs;
});
parentPort.postMessage(timesMs);

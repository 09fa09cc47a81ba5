import { once } from 'node:events';
import { get } from 'node:http';
import { text } from 'node:stream/consumers';

/** How to reach this run's `postgres` or `kafka`. */
export async function sharedServer(name) {
  const [response] = await once(get(`${process.env.TEST_SERVERS_URL}/${name}`, { agent: false }), 'response');
  const body = await text(response);
  if (response.statusCode !== 200) throw new Error(`${name} did not start: ${body}`);
  return JSON.parse(body);
}

import { NO, press } from '../support/answer.js';
import { ago, atHome } from '../support/logins.js';
import { type Porchlight, startPorchlight } from '../support/porchlight.js';
import { startSmtp, type TestSmtp } from '../support/smtp.js';
import { until } from '../support/until.js';

const SAME_PROVIDER = '62.156.200.10';
let node: Porchlight;
let smtp: TestSmtp;
beforeAll(async () => {
  smtp = await startSmtp();
  node = await startPorchlight({ env: { SMTP_URL: smtp.url } });
});
afterAll(() => Promise.all([node.stop(), smtp.close()]));

test('a look-alike on the owner’s provider is mailed, and "No" ends only its session', async () => {
  const hers = Array.from({ length: 20 }, (_, n) =>
    atHome('ana', { time: ago((20 - n) * 3 * 1440), sessionId: `ana-${n}` }),
  );
  const others = Array.from({ length: 1200 }, (_, n) =>
    atHome(`user${n % 100}`, { time: ago(1300 - n), ip: `62.157.${n % 100}.10` }),
  );
  await node.publish([...hers, ...others]);
  await node.settled();

  const lookAlike = atHome('ana', { ip: SAME_PROVIDER, sessionId: 'look-alike' });
  await until(async () =>
    (await node.api('POST', '/v1/assess', lookAlike)).body.reasons.includes('new_address'),
  );
  await node.publish(lookAlike);
  const mail = await smtp.waitFor(({ to }) => to[0] === 'ana@example.com');
  expect(mail.text).toContain('a different internet connection');

  await press(mail.links[0], NO);
  expect(await node.sessionStatus('look-alike')).toBe('revoked');
  expect(await node.sessionStatus('ana-19')).toBe('active');
});

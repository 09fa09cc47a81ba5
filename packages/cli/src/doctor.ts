import { alertChecks, type Check } from '#alerts';
import { createBus } from '#bus';
import { type Installation, openInstallation, type OpenInstallation, urlOf } from '#host';
import { createMailer } from '#mail';
import { createLogger, describeError, OperatorError, readSettings, type Settings } from '#runtime';
import { describeLink } from './describe-database.js';
import { examineEvents } from './doctor-events.js';

export interface DoctorFlags {
  testMail?: string;
  testAlert?: boolean;
}

interface Result {
  status: 'ok' | 'WARN' | 'FAIL' | 'off' | 'skip';
  name: string;
  text: string;
  hint?: string;
}

const NAME_COLUMNS = 18;
const ALERT_SETTINGS = 'PORCHLIGHT_ALERT_WEBHOOK_URL, PORCHLIGHT_ALERT_EMAIL or another channel';

async function examine(check: Check): Promise<Result> {
  const { name, hint } = check;
  try {
    return { status: 'ok', name, text: await check.run() };
  } catch (error) {
    return { status: 'FAIL', name, text: describeError(error), hint };
  }
}

function print({ status, name, text, hint }: Result): void {
  const line = (first: string, second: string, rest: string): void =>
    console.log(`${first.padEnd(4)}  ${second.padEnd(NAME_COLUMNS)}  ${rest.replace(/\p{Cc}+/gu, ' ')}`);
  line(status, name, text);
  if (hint !== undefined) line('', '', hint);
}

async function examineBroker(installation: Installation): Promise<Result> {
  if (installation.settings.KAFKA_BROKERS === undefined) {
    return { status: 'off', name: 'broker', text: 'KAFKA_BROKERS is not set, so events queue in Postgres' };
  }
  return examine({
    name: 'broker',
    hint: 'Check KAFKA_BROKERS, the TLS and SASL settings, and the addresses that the brokers advertise.',
    async run() {
      const bus = await createBus(installation);
      await bus.check().finally(() => bus.close());
      return 'Kafka answers';
    },
  });
}

async function examineSmtp(settings: Settings, to: string | undefined): Promise<Result> {
  if (settings.SMTP_URL === undefined && to === undefined) {
    return {
      status: 'off',
      name: 'smtp',
      text: 'SMTP_URL is not set, so mail is kept and shown in the console',
    };
  }
  return examine({
    name: 'smtp',
    hint: 'Check SMTP_URL: smtp:// is for ports 587 and 25, and smtps:// for 465.',
    async run() {
      const mailer = createMailer(settings);
      try {
        if (to === undefined) return await mailer.verify().then(() => 'the server lets Porchlight in');
        const text = 'Someone ran porchlight doctor. Mail from Porchlight reaches this address.\n';
        await mailer.send({ to, subject: 'Test mail from Porchlight', text });
        return `test mail sent to ${to}`;
      } finally {
        mailer.close();
      }
    },
  });
}

function examineChannels({ settings, secrets }: Installation, send: boolean): Promise<Result>[] {
  const url = (settings.PORCHLIGHT_PUBLIC_URL ?? urlOf(settings.HOST, settings.PORT)).replace(/\/+$/, '');
  const checks = alertChecks({ settings, secrets, publicUrl: () => url }, send);
  if (checks.length > 0) return checks.map(examine);
  const text = `nobody is told of an attack: set ${ALERT_SETTINGS}`;
  return [Promise.resolve({ status: send ? 'FAIL' : 'off', name: 'alerts', text })];
}

export async function doctor({ testMail, testAlert = false }: DoctorFlags): Promise<void> {
  const settings = readSettings();
  const embedded = settings.DATABASE_URL === undefined;
  let installation: OpenInstallation | undefined;
  const database = await examine({
    name: 'database',
    hint: embedded
      ? 'Check that PORCHLIGHT_DATA_DIR can be written, and that its disk has room.'
      : 'Check that Postgres is running, and the host, user and password in DATABASE_URL.',
    async run() {
      installation = await openInstallation(settings, createLogger('silent'));
      if (embedded) return 'the embedded Postgres answers, and its schema is up to date';
      return `Postgres answers, and its schema is up to date. ${describeLink(await installation.db.inspect())}`;
    },
  });

  let failed = 0;
  try {
    const skipped = (name: string): Result => ({ status: 'skip', name, text: 'needs the database' });
    const channels = installation ? examineChannels(installation, testAlert) : [skipped('alerts')];
    const broker = installation ? examineBroker(installation) : skipped('broker');
    // They run side by side, and are printed in order.
    for (const pending of [database, broker, examineSmtp(settings, testMail), ...channels]) {
      const result = await pending;
      print(result);
      if (result.status === 'FAIL') failed++;
    }
    for (const result of installation ? await examineEvents(installation.db) : []) print(result);
  } finally {
    await installation?.close();
  }
  if (failed > 0) throw new OperatorError(failed === 1 ? '1 check failed' : `${failed} checks failed`);
}

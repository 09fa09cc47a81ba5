import { inert } from '#presentation';
import { endOpsNotice, raiseOpsNotice, type Transaction } from '#store';

export interface Surge {
  mails: number;
  expected: number;
  spanMs: number;
}

const TOPIC = 'mail.brake';

const forApp = (app: string): string => (app === 'default' ? '' : ` for ${inert(app)}`);

function lastSpan(spanMs: number): string {
  const minutes = spanMs / 60_000;
  if (minutes < 60) return `${minutes} minutes`;
  return minutes === 60 ? 'hour' : `${minutes / 60} hours`;
}

export async function tellBrakeOn(
  tx: Transaction,
  app: string,
  { mails, expected, spanMs }: Surge,
): Promise<void> {
  const usual = expected < 1 ? 'hardly any' : `about ${Math.round(expected).toLocaleString('en')}`;
  await raiseOpsNotice(tx, app, {
    topic: TOPIC,
    severity: 'warning',
    title: `Low-risk mail to users is being held${forApp(app)}`,
    summary:
      `Logins of the last ${lastSpan(spanMs)} called for ${mails.toLocaleString('en')} low-risk mails, where ` +
      `${usual} would be usual, and no incident explains them. High-risk mail still goes out.`,
    steps: [
      'Check whether a deploy changed the addresses, user agents or device cookies that the app reports.',
      'Look through the held mail. Release it if it is right, and drop it if it is not.',
    ],
    path: '/deliveries?status=held',
    data: { mails, expected: Math.round(expected) },
  });
}

export async function tellBrakeOff(tx: Transaction, app: string, why: string, stillHeld = 0): Promise<void> {
  await endOpsNotice(tx, app, TOPIC, {
    title: `The brake on mail to users is off${forApp(app)}`,
    summary: why,
    ...(stillHeld > 0 && {
      steps: [`Release or drop the mail that is still held: ${stillHeld.toLocaleString('en')}.`],
    }),
  });
}

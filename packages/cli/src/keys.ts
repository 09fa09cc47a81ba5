import { webhookSecret } from '#alerts';
import { cleanId, cleanText } from '#events';
import {
  acceptSecret,
  FIRST_KEY_ID,
  GENERATED_SECRET,
  hashApiKey,
  type Installation,
  newApiKey,
} from '#host';
import { OperatorError } from '#runtime';
import { addApiKey, addAuditEntry, listApiKeys, readSecret, removeApiKey } from '#store';

export interface NewKeyFlags {
  app?: string;
  publishOnly?: boolean;
  label?: string;
}

const ACTOR = 'command line';
const ID_LENGTH = 8;
const MAX_LABEL_LENGTH = 100;

export async function listKeys({ db, settings }: Installation): Promise<void> {
  const configured = settings.PORCHLIGHT_API_KEY !== undefined;
  const rows = [
    ['ID', 'APP', 'RIGHTS', 'MADE', 'LABEL'],
    ...(configured ? [['configured', 'all', 'all', '', 'set by PORCHLIGHT_API_KEY']] : []),
    ...(await listApiKeys(db))
      .filter(({ id }) => !configured || id !== FIRST_KEY_ID)
      .map((key) => [
        key.id,
        key.app ?? 'all',
        key.publishOnly ? 'publish' : 'all',
        key.createdAt.toISOString().slice(0, 10),
        key.label ?? '',
      ]),
  ];
  const width = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  for (const row of rows)
    console.log(
      row
        .map((cell, column) => cell.padEnd(width(column)))
        .join('  ')
        .trimEnd(),
    );
}

export async function showSecrets(installation: Installation): Promise<void> {
  const { db, settings, secrets } = installation;
  const valid =
    settings.PORCHLIGHT_API_KEY !== undefined ||
    (await listApiKeys(db)).some(({ id }) => id === FIRST_KEY_ID);
  console.log(valid ? `PORCHLIGHT_API_KEY=${secrets.apiKey}` : '# The first API key has been revoked.');
  console.log(`PORCHLIGHT_ADMIN_TOKEN=${secrets.adminToken}`);
  console.log(`PORCHLIGHT_WEBHOOK_SECRET=${webhookSecret(installation)}`);
}

export async function showGeneratedSecret({ db }: Installation): Promise<void> {
  const secret = await readSecret(db, GENERATED_SECRET);
  if (secret === undefined)
    throw new OperatorError('no secret was made: PORCHLIGHT_SECRET has always been set');
  console.log(secret);
}

export async function acceptCurrentSecret({ db, secrets }: Installation): Promise<void> {
  if (!secrets.namesLost) throw new OperatorError('this database knows the secret already');
  await acceptSecret(db, secrets.keyFor);
  await addAuditEntry(db, { actor: ACTOR, action: 'secret_accepted' });
  console.log(
    'Accepted. Restart the servers. An account with an id is found by its name again after its next login.',
  );
}

export async function createKey({ db }: Installation, flags: NewKeyFlags): Promise<void> {
  const app = flags.app === undefined ? null : cleanId(flags.app);
  if (app === '') throw new OperatorError('--app needs the name of an app');
  const key = newApiKey();
  const hash = hashApiKey(key);
  const id = hash.slice(0, ID_LENGTH);
  const label = flags.label === undefined ? null : cleanText(flags.label, MAX_LABEL_LENGTH);
  await addApiKey(db, { id, hash, label, app, publishOnly: flags.publishOnly ?? false });
  await addAuditEntry(db, { actor: ACTOR, action: 'api_key_created', app: app ?? undefined, subject: id });
  console.error(`Made the key ${id}. It is shown only this once:`);
  console.log(key);
}

export async function revokeKey({ db }: Installation, id: string): Promise<void> {
  if (id === 'configured')
    throw new OperatorError('that key is PORCHLIGHT_API_KEY: change the setting and restart');
  if (!(await removeApiKey(db, id)))
    throw new OperatorError(`there is no key "${id}": see \`porchlight keys\``);
  await addAuditEntry(db, { actor: ACTOR, action: 'api_key_revoked', subject: id });
  console.log(`Revoked the key ${id}.`);
}

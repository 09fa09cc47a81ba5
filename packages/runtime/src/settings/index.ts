import { existsSync, readFileSync } from 'node:fs';
import { parse } from 'dotenv';
import { z } from 'zod';
import { OperatorError } from '../errors.js';
import { alertSettings } from './alerts.js';
import { challengeSettings } from './challenge.js';
import { consoleSettings } from './console.js';
import { detectionSettings } from './detection.js';
import { inputSettings } from './input.js';
import { kafkaSettings } from './kafka.js';
import { mailSettings } from './mail.js';
import { placeSettings } from './places.js';
import { ruleSettings } from './rules.js';
import { serverSettings } from './server.js';

export { brandKinds } from './mail.js';

export const SETTING_GROUPS = {
  Server: serverSettings,
  Kafka: kafkaSettings,
  Input: inputSettings,
  'Places and networks': placeSettings,
  Detection: detectionSettings,
  Challenge: challengeSettings,
  Rules: ruleSettings,
  Mail: mailSettings,
  Alerts: alertSettings,
  'Console sign-in': consoleSettings,
};

const schema = z.object({
  ...serverSettings,
  ...kafkaSettings,
  ...inputSettings,
  ...placeSettings,
  ...detectionSettings,
  ...challengeSettings,
  ...ruleSettings,
  ...mailSettings,
  ...alertSettings,
  ...consoleSettings,
});

export type Settings = z.infer<typeof schema>;
export type Environment = Record<string, string | undefined>;

/** The process's environment, over the `.env` file of the current folder. */
export const readEnvironment = (): Environment => ({
  ...(existsSync('.env') ? parse(readFileSync('.env')) : {}),
  ...process.env,
});

/** An empty value counts as unset. A bad one throws an error that names its setting. */
export function readSettings(environment: Environment = readEnvironment()): Settings {
  const given = Object.entries(environment).flatMap(([name, value]) =>
    value?.trim() ? [[name, value.trim()]] : [],
  );
  const result = schema.safeParse(Object.fromEntries(given));
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  throw new OperatorError(`${String(issue?.path[0])} ${issue?.message ?? 'is not valid'}`);
}

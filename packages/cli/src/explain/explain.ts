import { foldName, type LoginEvent, toWire } from '#events';
import { OperatorError, readSettings } from '#runtime';
import type { InputFlags } from '../input-flags.js';
import { openInput } from '../input.js';
import { createJudge, type Judge } from '../replay/judge.js';
import { loadRules } from '../replay/load-rules.js';
import { Output } from '../replay/output.js';
import { createRepeatCheck } from '../replay/repeats.js';
import { type Explanation, type Steps, stepsOf } from './explanation.js';
import { render } from './render.js';

export interface ExplainFlags extends InputFlags {
  id?: string;
  user?: string;
  rules?: string;
  json?: boolean;
}

function isWanted(event: LoginEvent, { id, user }: ExplainFlags): boolean {
  if (id !== undefined && event.id !== id) return false;
  return user === undefined || event.userId === user || foldName(event.username ?? '') === foldName(user);
}

function whyNotFound({ id, user }: ExplainFlags): string {
  const which = [id !== undefined && `with the id "${id}"`, user !== undefined && `of the user "${user}"`];
  return `the input holds no login ${which.filter(Boolean).join(' ')}; \`porchlight replay --json\` lists those it has`;
}

/** Replays the files, since a verdict depends on all that came before, and prints how one login was judged. */
export async function explain(files: string[], flags: ExplainFlags): Promise<void> {
  const settings = readSettings();
  const rules = await loadRules(settings, flags.rules);
  const input = openInput(files, flags, settings);
  const isRepeat = createRepeatCheck();
  let judge: Judge | undefined;
  let wanted: LoginEvent | undefined;
  let steps: Steps | undefined;
  let found: (Omit<Explanation, 'read'> & { event: LoginEvent }) | undefined;

  const start = (): Promise<Judge> =>
    createJudge(
      settings,
      (line) => {
        if (wanted && (line.kind === 'login' || line.kind === 'activity'))
          found = { event: wanted, ...steps, result: line };
      },
      rules,
      (features, decision) => {
        if (wanted) steps = stepsOf(features, decision);
      },
    );

  for await (const { events } of input.batches) {
    for (const { event, derived } of events) {
      if (!derived && isRepeat(event)) continue;
      judge ??= await start();
      [wanted, steps] = [isWanted(event, flags) ? event : undefined, undefined];
      judge.push(event);
    }
    if (found && flags.id !== undefined) break;
  }
  input.assertAnyLogin();
  if (!found) throw new OperatorError(whyNotFound(flags));

  const { event, ...rest } = found;
  const explanation = { read: toWire({ id: event.id, ...event }), ...rest };
  const output = new Output(process.stdout);
  output.add(flags.json ? JSON.stringify(explanation) : render(explanation, settings));
  await output.flush();
}

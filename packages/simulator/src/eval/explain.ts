import { isFoundWell, isHit, isStopped, isTakeover, isTold } from './measures.js';
import type { Results, Success } from './trial.js';

const MAX_GROUPS = 12;

const timeOf = (timeMs: number): string => new Date(timeMs).toISOString().slice(0, 19);

function kindOf({ sample: { label, event }, action, reasons, listed, earlierLogins }: Success): string {
  return [
    label.scenario,
    label.connection ?? event.network?.kind,
    label.deviceUsedBefore === false && 'new device',
    label.cookieCleared && 'cookie cleared',
    `${earlierLogins === 0 ? 'no' : earlierLogins < 5 ? 'little' : 'much'} history`,
    `→ ${action}${listed ? ', listed' : ''} [${reasons.join(' ')}]`,
  ]
    .filter(Boolean)
    .join(', ');
}

/** Like logins together, the commonest first, each with one to look up. */
function grouped(title: string, successes: readonly Success[]): string[] {
  const groups = new Map<string, { count: number; example: Success }>();
  for (const success of successes) {
    const kind = kindOf(success);
    groups.set(kind, { count: (groups.get(kind)?.count ?? 0) + 1, example: success });
  }
  const commonest = [...groups].sort((a, b) => b[1].count - a[1].count).slice(0, MAX_GROUPS);
  const lines = commonest.map(([kind, { count, example }]) => {
    const { id, user = '' } = example.sample.event;
    return `${String(count).padStart(6)}  ${kind}  (${id}, ${user}, risk ${example.risk})`;
  });
  if (groups.size > MAX_GROUPS) lines.push(`        and ${groups.size - MAX_GROUPS} rarer kinds`);
  return [`${title}: ${successes.length}`, ...lines];
}

/** The misses and false alarms. Event `simN-…` is in the output of `porchlight simulate --seed N`. */
export function explain({ owners, intruders, campaigns, falseAlarms }: Results): string {
  const among =
    (successes: Success[]) =>
    (title: string, test: (success: Success) => boolean): string[] =>
      grouped(title, successes.filter(test));
  const [missed, bothered] = [among(intruders), among(owners)];
  const isCrude = (success: Success): boolean => isTakeover(success, 'naive') || isTakeover(success, 'vpn');
  const names = [...new Set(campaigns.map(({ name }) => name))].sort();
  return [
    'Tries until found, by seed:',
    ...names.map((name) => {
      const tries = campaigns
        .filter((each) => each.name === name)
        .map((each) => each.foundAfterTries ?? 'never');
      return `  ${name.padEnd(26)}${tries.join(', ')}`;
    }),
    'Campaigns found late or more than once:',
    ...campaigns
      .filter((campaign) => !isFoundWell(campaign))
      .flatMap(({ seed, name, alarms }) =>
        alarms.map((alarm) => `  seed ${seed}, ${name}, ${timeOf(alarm.openedAtMs)}: ${alarm.description}`),
      ),
    `False incidents: ${falseAlarms.length}`,
    ...falseAlarms.map(
      ({ seed, openedAtMs, description, sources }) =>
        `  seed ${seed}, ${timeOf(openedAtMs)}, from ${[...sources].slice(0, 3).join(' ')}: ${description}`,
    ),
    ...missed('Naive and VPN takeovers not mailed', (each) => isCrude(each) && !isTold(each)),
    ...missed('Naive and VPN takeovers let in', (each) => isCrude(each) && !isStopped(each)),
    ...missed('Targeted takeovers not mailed', (each) => isTakeover(each, 'targeted') && !isTold(each)),
    ...missed('Stuffing hits neither mailed nor listed', (each) => isHit(each) && !isTold(each)),
    ...bothered('Owners listed', (each) => each.listed),
    ...bothered(
      'Owners mailed on a used device',
      (each) => each.sample.label.deviceUsedBefore === true && isTold(each),
    ),
    ...bothered('Owners not given allow', (each) => each.action !== 'allow'),
    ...bothered('Owners given block', (each) => each.action === 'block'),
  ].join('\n');
}

// Where the operator's own rules meet a verdict. They are written and compiled in packages/rules.
import type { EnrichedEvent, Network, NetworkKind } from '#fingerprint';
import { isLifted } from '../profile/support.js';
import type { Action, Reason, Verdict } from '../verdict.js';
import type { Features } from './features.js';

/** What a rule's condition can read. What is not known is `''` or 0. */
export interface RuleFacts {
  app: string;
  user: string;
  outcome: string;
  ip: string;
  country: string;
  userAgent: string;
  network: { asn: number; kind: NetworkKind; name: string };
  device: { known: boolean; id: string; cookie: string };
  risk: number;
  action: Action;
  reasons: Reason[];
}

export interface RuleDecision {
  name: string;
  action?: Action | undefined;
  notify?: boolean | undefined;
}

export interface OperatorRules {
  /** The network with what the operator's lists say of it: its kind, and whether it is trusted. */
  classify(network: Network): Network;
  /** The names of all rules that match, and the first of them that is enforced. */
  match(facts: RuleFacts, timeMs: number): { matched: string[]; decision?: RuleDecision | undefined };
}

/** What operators made of a verdict, with the facts that a backtest could not work out again. */
export interface Ruling {
  matched: readonly string[];
  decision?: RuleDecision | undefined;
  /** An operator has lifted the block for this client, which goes before any rule. */
  lifted: boolean;
  actionBefore: Action;
  deviceKnown: boolean;
  networkKind: NetworkKind;
}

const NO_MATCH: ReturnType<OperatorRules['match']> = { matched: [] };

export function withClassifiedNetwork(event: EnrichedEvent, rules: OperatorRules | undefined): EnrichedEvent {
  const network = event.network && rules?.classify(event.network);
  return network === undefined || network === event.network ? event : { ...event, network };
}

function factsOf({ login, profile, match, unprovenDevice }: Features, verdict: Verdict): RuleFacts {
  const { ip, asn = 0, kind, owner = '' } = login.network;
  return {
    app: login.app,
    user: profile.user ?? login.user ?? '',
    outcome: login.outcome ?? '',
    ip,
    country: login.place?.country ?? '',
    userAgent: login.userAgent ?? '',
    network: { asn, kind, name: owner },
    device: { known: !unprovenDevice, id: match?.record.id ?? '', cookie: login.cookie ?? '' },
    risk: verdict.risk,
    action: verdict.action,
    reasons: verdict.reasons,
  };
}

/** Changes the verdict's action as the operator's rules say. Its risk stays detection's own. */
export function applyOperatorRules(features: Features, verdict: Verdict): Ruling {
  const { login, context } = features;
  const { matched, decision } = context.rules?.match(factsOf(features, verdict), login.timeMs) ?? NO_MATCH;
  const lifted = isLifted(features.profile, login, features.match?.record);
  const decides = !lifted && (decision?.action !== undefined || decision?.notify !== undefined);
  const actionBefore = verdict.action;
  if (lifted) verdict.action = 'allow';
  if (decides) {
    verdict.action = decision.action ?? actionBefore;
    verdict.reasons.push('rule');
  }
  return {
    matched,
    decision: decides ? decision : undefined,
    lifted,
    actionBefore,
    deviceKnown: !features.unprovenDevice,
    networkKind: login.network.kind,
  };
}

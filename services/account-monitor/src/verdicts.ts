import { loginJsonOf, loginRecordOf, ocsfLineOf } from '#accounts';
import type { Message } from '#bus';
import type { Settings } from '#runtime';
import { activityOf } from '#store';
import type { Judged } from './judge.js';

/** One record for each verdict, keyed by its account, so that an account's verdicts share a partition. */
export const verdictMessages = (judged: Judged[], { KAFKA_VERDICTS_FORMAT: format }: Settings): Message[] =>
  judged
    .filter(({ judgement }) => judgement.verdict !== undefined)
    .map(({ event, judgement }) => {
      const { app, account, user } = event;
      const login = loginRecordOf(activityOf(event, judgement), user);
      const value =
        format === 'ocsf' ? ocsfLineOf(app, login) : JSON.stringify({ app, ...loginJsonOf(login) });
      return { key: account, value };
    });

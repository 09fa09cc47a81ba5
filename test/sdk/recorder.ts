import { ACCEPTED, useStandIns } from './stand-in.js';

/** A stand-in for Porchlight whose answers a test sets, and the SDK options that lead to it. */
export function useRecorder() {
  const standIn = useStandIns();
  return async () => {
    const answers = {
      verdict: { action: 'allow' } as object,
      session: (() => ({ status: 'active' })) as (id: string) => object,
    };
    const { url, requests } = await standIn((request) => {
      if (request.url === '/v1/events') return ACCEPTED;
      if (request.url === '/v1/challenges')
        return { body: { provider: 'pow', html: '', contentSecurityPolicy: '' } };
      const sessionId = /sessions\/(.*)/.exec(request.url)?.[1];
      return { body: sessionId ? answers.session(sessionId) : answers.verdict };
    });
    const errors = [];
    const onError = (error) => errors.push(error);
    return {
      answers,
      requests,
      errors,
      options: { url, apiKey: 'key', timeoutMs: 20_000, sessionCacheMs: 0, onError },
      /** Takes the events that have been sent since the last call. */
      async take(porchlight) {
        await porchlight.flush(20_000);
        return requests.splice(0).flatMap((request) => (request.url === '/v1/events' ? request.json : []));
      },
    };
  };
}

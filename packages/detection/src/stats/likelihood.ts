/** The binomial log-likelihood ratio of the share of `events` that was seen, against `odds` events for each other. */
export function binomialEvidence(events: number, others: number, odds: number): number {
  const total = events + others;
  const fromEvents = events * Math.log((events / total) * (1 + 1 / odds));
  return fromEvents + (others > 0 ? others * Math.log((others / total) * (1 + odds)) : 0);
}

# These watch Porchlight itself. It reports attacks through its own alert channels, so no rule repeats them.
# Every replica reports the same gauges, hence `max` and not `sum`.
groups:
  - name: porchlight
    rules:
      - alert: PorchlightDown
        expr: absent(up{job="porchlight"} == 1)
        for: 3m
        labels: { severity: critical }
        annotations:
          summary: No Porchlight process answers, so no login is being watched.

      - alert: PorchlightProcessDown
        expr: up{job="porchlight"} == 0 and on (job) up == 1
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: '{{ $labels.instance }} does not answer. The last line of its log says why.'

      # A gauge that cannot be read is left out.
      - alert: PorchlightQueueUnreachable
        expr: absent(porchlight_lag_records) and on () up{job="porchlight"} == 1
        for: 5m
        labels: { severity: critical }
        annotations:
          summary: No process can reach Kafka or Postgres. /readyz names the cause.

      - alert: PorchlightNotifierMissing
        expr: absent(porchlight_outbox_queued) and on () porchlight_lag_records
        for: 5m
        labels: { severity: critical }
        annotations:
          summary: No notifier is running, or none can reach Postgres. Mail and attack alerts wait.

      # `resets` counts the times a value fell: a backlog that shrinks now and then is being worked on.
      - alert: PorchlightStageStuck
        expr: >
          min by (stage) (min_over_time(porchlight_lag_records[5m])) > 0
          and max by (stage) (resets(porchlight_lag_records[5m])) == 0
        for: 5m
        labels: { severity: critical }
        annotations:
          summary: The {{ $labels.stage }} is not catching up. Check its /readyz, or add replicas.

      - alert: PorchlightStageBehind
        expr: max by (stage) (porchlight_lag_records) > 10000
        for: 15m
        labels: { severity: warning }
        annotations:
          summary: The {{ $labels.stage }} has {{ $value | humanize }} events waiting, so verdicts are late.

      - alert: PorchlightDeliveriesStuck
        expr: max by (channel) (porchlight_outbox_oldest_seconds) > 600
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: Messages for {{ $labels.channel }} are over 10 minutes late. Run `porchlight doctor`.

      # A few dead addresses are normal.
      - alert: PorchlightDeliveriesRefused
        expr: >
          sum by (channel) (increase(porchlight_deliveries_total{result="refused"}[1h])) > 10
          > sum by (channel) (increase(porchlight_deliveries_total{result="sent"}[1h]))
        labels: { severity: warning }
        annotations:
          summary: Most messages for {{ $labels.channel }} are refused for good. The console shows why.

      - alert: PorchlightEventsRejected
        expr: >
          sum(increase(porchlight_rejected_total[15m])) > 10
          > 0.05 * sum(increase(porchlight_verdicts_total[15m]))
        for: 15m
        labels: { severity: warning }
        annotations:
          summary: Over one record in twenty cannot be read. The console shows why.

      # Compared with the same hour a week ago, so that a quiet night or weekend is no fault.
      - alert: PorchlightNoLogins
        expr: >
          sum(increase(porchlight_verdicts_total[1h])) == 0
          and sum(increase(porchlight_verdicts_total[1h] offset 1w)) > 100
        labels: { severity: warning }
        annotations:
          summary: No login has arrived for an hour. Check that the apps can still publish.

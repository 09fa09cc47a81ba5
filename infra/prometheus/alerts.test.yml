# promtool test rules infra/prometheus/alerts.test.yml
rule_files: [alerts.yml]
evaluation_interval: 1m

tests:
  - name: a restart, a short burst and a few bad records wake nobody
    interval: 1m
    input_series:
      - { series: 'up{job="porchlight",instance="a"}', values: 1x10 0x1 1x48 }
      - { series: 'porchlight_lag_records{stage="enricher"}', values: 0x10 50000-5000x10 0x39 }
      - { series: 'porchlight_outbox_queued{channel="mail"}', values: 3x60 }
      - { series: 'porchlight_outbox_oldest_seconds{channel="mail"}', values: 30x60 }
      - { series: 'porchlight_deliveries_total{channel="mail",result="sent"}', values: 0+10x60 }
      - { series: 'porchlight_deliveries_total{channel="mail",result="refused"}', values: 0+1x60 }
      - { series: porchlight_verdicts_total, values: 0+100x60 }
      - { series: porchlight_rejected_total, values: 0+4x60 }
    promql_expr_test:
      - { eval_time: 60m, expr: 'count_over_time(ALERTS{alertstate="firing"}[1h])', exp_samples: [] }

  - name: a full outage is one alert
    interval: 1m
    input_series:
      - { series: 'up{job="porchlight",instance="a"}', values: 0x10 }
      - { series: 'up{job="porchlight",instance="b"}', values: 0x10 }
    promql_expr_test:
      - eval_time: 10m
        expr: &firing count by (alertname, instance, stage, channel) (ALERTS{alertstate="firing"})
        exp_samples: [{ labels: '{alertname="PorchlightDown"}', value: 1 }]

  - name: one process is down, and the other cannot reach the queue
    interval: 1m
    input_series:
      - { series: 'up{job="porchlight",instance="a"}', values: 1x10 }
      - { series: 'up{job="porchlight",instance="b"}', values: 0x10 }
    promql_expr_test:
      - eval_time: 10m
        expr: *firing
        exp_samples:
          - { labels: '{alertname="PorchlightProcessDown",instance="b"}', value: 1 }
          - { labels: '{alertname="PorchlightQueueUnreachable"}', value: 1 }

  - name: no notifier, one stage stopped and one slow
    interval: 1m
    input_series:
      - { series: 'up{job="porchlight",instance="a"}', values: 1x20 }
      - { series: 'porchlight_lag_records{stage="attack-monitor"}', values: 0+3x20 }
      - { series: 'porchlight_lag_records{stage="enricher"}', values: 90000-1000x20 }
    promql_expr_test:
      - eval_time: 20m
        expr: *firing
        exp_samples:
          - { labels: '{alertname="PorchlightNotifierMissing"}', value: 1 }
          - { labels: '{alertname="PorchlightStageStuck",stage="attack-monitor"}', value: 1 }
          - { labels: '{alertname="PorchlightStageBehind",stage="enricher"}', value: 1 }

  - name: a webhook is down, mail is refused and records are unreadable
    interval: 1m
    input_series:
      - { series: 'up{job="porchlight",instance="a"}', values: 1x30 }
      - { series: 'porchlight_lag_records{stage="enricher"}', values: 0x30 }
      - { series: 'porchlight_outbox_queued{channel="webhook"}', values: 1x30 }
      - { series: 'porchlight_outbox_oldest_seconds{channel="webhook"}', values: 0+60x30 }
      - { series: 'porchlight_deliveries_total{channel="mail",result="sent"}', values: 0x30 }
      - { series: 'porchlight_deliveries_total{channel="mail",result="refused"}', values: 0+1x30 }
      - { series: porchlight_verdicts_total, values: 0+100x30 }
      - { series: porchlight_rejected_total, values: 0+6x30 }
    promql_expr_test:
      - eval_time: 30m
        expr: *firing
        exp_samples:
          - { labels: '{alertname="PorchlightDeliveriesStuck",channel="webhook"}', value: 1 }
          - { labels: '{alertname="PorchlightDeliveriesRefused",channel="mail"}', value: 1 }
          - { labels: '{alertname="PorchlightEventsRejected"}', value: 1 }

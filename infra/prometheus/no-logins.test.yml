# Apart from the other tests, because a week is slow to evaluate minute by minute.
rule_files: [alerts.yml]
evaluation_interval: 1h

tests:
  - name: silence is a fault only at an hour that was busy a week ago
    interval: 30m
    input_series:
      - { series: porchlight_verdicts_total, values: 0+500x4 2000x345 }
    alert_rule_test:
      - { alertname: PorchlightNoLogins, eval_time: 1d, exp_alerts: [] }
      - alertname: PorchlightNoLogins
        eval_time: 1w1h
        exp_alerts:
          - exp_labels: { severity: warning }
            exp_annotations:
              summary: No login has arrived for an hour. Check that the apps can still publish.
      - { alertname: PorchlightNoLogins, eval_time: 1w5h, exp_alerts: [] }

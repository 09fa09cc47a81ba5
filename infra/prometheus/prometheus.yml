# The rules and the dashboard expect the job to be called `porchlight`.
global:
  scrape_interval: 15s
  evaluation_interval: 15s

rule_files: [alerts.yml]

scrape_configs:
  - job_name: porchlight
    dns_sd_configs:
      # These are Compose's names. In Kubernetes, use porchlight-metrics.NAMESPACE.svc.cluster.local instead.
      - names: [api, web, enricher, account-monitor, attack-monitor, notifier]
        type: A
        port: 8080

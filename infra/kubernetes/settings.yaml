# Any setting may go here. Secrets go in the Secret `porchlight`: see docs/deploying.md.
apiVersion: v1
kind: ConfigMap
metadata: { name: porchlight }
data:
  KAFKA_BROKERS: kafka.example.com:9092
  PORCHLIGHT_PUBLIC_URL: https://porchlight.example.com
  PORCHLIGHT_MAIL_FROM: Example <security@example.com>
  # The range that your ingress controller's pods connect from.
  PORCHLIGHT_TRUSTED_PROXIES: 10.0.0.0/8

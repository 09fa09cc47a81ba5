# Porchlight on one machine, each service in its own container. See docs/deploying.md.

x-porchlight: &porchlight
  build:
    context: .
    dockerfile: infra/Dockerfile
  # Any other setting in .env reaches every service.
  env_file: .env
  environment:
    HOST: 0.0.0.0
    PORT: '8080'
    DATABASE_URL: postgres://porchlight:${POSTGRES_PASSWORD:?see docs/deploying.md}@postgres:5432/porchlight
    KAFKA_BROKERS: kafka:19092
    SMTP_URL: ${SMTP_URL:-smtp://mail:1025}
    PORCHLIGHT_PUBLIC_URL: ${PORCHLIGHT_PUBLIC_URL:-http://localhost:8080}
    PORCHLIGHT_API_KEY: ${PORCHLIGHT_API_KEY:?see docs/deploying.md}
    PORCHLIGHT_ADMIN_TOKEN: ${PORCHLIGHT_ADMIN_TOKEN:?see docs/deploying.md}
    PORCHLIGHT_SECRET: ${PORCHLIGHT_SECRET:?see docs/deploying.md}
  depends_on:
    kafka: { condition: service_healthy }
    postgres: { condition: service_healthy }
  restart: unless-stopped
  init: true
  # A service takes up to 25 seconds to finish its batch.
  stop_grace_period: 30s
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  security_opt: ['no-new-privileges:true']

services:
  web:
    <<: *porchlight
    command: [serve, web]
    ports: ['127.0.0.1:8080:8080']
  api:
    <<: *porchlight
    command: [serve, api]
    ports: ['127.0.0.1:8081:8080']
  enricher:
    <<: *porchlight
    command: [serve, enricher]
  account-monitor:
    <<: *porchlight
    command: [serve, account-monitor]
  attack-monitor:
    <<: *porchlight
    command: [serve, attack-monitor]
  notifier:
    <<: *porchlight
    command: [serve, notifier]

  kafka:
    image: apache/kafka:4.4.0
    environment:
      KAFKA_NODE_ID: '1'
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      # Containers use kafka:19092, and apps on this machine localhost:9092.
      KAFKA_LISTENERS: INSIDE://:19092,OUTSIDE://:9092,CONTROLLER://localhost:9093
      KAFKA_ADVERTISED_LISTENERS: INSIDE://kafka:19092,OUTSIDE://localhost:9092
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: INSIDE:PLAINTEXT,OUTSIDE:PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_INTER_BROKER_LISTENER_NAME: INSIDE
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: '1'
      KAFKA_TRANSACTION_STATE_LOG_REPLICATION_FACTOR: '1'
      KAFKA_TRANSACTION_STATE_LOG_MIN_ISR: '1'
      KAFKA_LOG_DIRS: /var/lib/kafka/data
    ports: ['127.0.0.1:9092:9092']
    volumes: ['kafka:/var/lib/kafka/data']
    healthcheck:
      test: [CMD, /opt/kafka/bin/kafka-cluster.sh, cluster-id, --bootstrap-server, 'kafka:19092']
      interval: 20s
      timeout: 15s
      start_period: 60s
    restart: unless-stopped

  postgres:
    image: postgres:17
    environment:
      POSTGRES_USER: porchlight
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?see docs/deploying.md}
    volumes: ['postgres:/var/lib/postgresql/data']
    shm_size: 256mb
    healthcheck:
      # Over TCP, because the server that sets up a new volume answers on the socket and then stops.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=porchlight]
      interval: 5s
      start_period: 30s
    restart: unless-stopped

  # Catches all mail until SMTP_URL names a real server.
  mail:
    image: axllent/mailpit:v1.27
    ports: ['127.0.0.1:8025:8025']
    healthcheck:
      test: [CMD, /mailpit, readyz]
      interval: 15s
    restart: unless-stopped

volumes:
  kafka:
  postgres:

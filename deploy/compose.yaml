# The whole pipeline on one machine. See docs/deploy.md.

x-environment: &environment
  KAFKA_BOOTSTRAP_SERVERS: kafka:9092
  MTSP_TOKEN: ${MTSP_TOKEN:?set MTSP_TOKEN to a secret}

x-service: &service
  restart: unless-stopped
  stop_grace_period: 30s
  mem_limit: 1g
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  depends_on:
    kafka:
      condition: service_healthy

services:
  gateway:
    image: nginxinc/nginx-unprivileged:1.28-alpine
    restart: unless-stopped
    ports: ["127.0.0.1:8080:8080"]
    volumes: ["./gateway.conf:/etc/nginx/conf.d/default.conf:ro"]
    depends_on: [instance-ingest, result-aggregator]

  instance-ingest:
    <<: *service
    image: mtsp/instance-ingest:0.2.0
    build: {context: .., dockerfile: deploy/Dockerfile, target: instance-ingest}
    volumes: ["${MTSP_MAPS:-.}:/maps:ro", "mtsp-roads:/data"]
    environment:
      <<: *environment
      MTSP_ROADS:
      MTSP_OSRM:

  solver-worker:
    <<: *service
    image: mtsp/solver-worker:0.2.0
    build: {context: .., dockerfile: deploy/Dockerfile, target: solver-worker}
    environment:
      <<: *environment
      MTSP_WORKER_SLOTS: 1

  result-aggregator:
    <<: *service
    image: mtsp/result-aggregator:0.2.0
    build: {context: .., dockerfile: deploy/Dockerfile, target: result-aggregator}
    volumes: ["${MTSP_MAPS:-.}:/maps:ro", "mtsp-aggregator:/data"]
    environment:
      <<: *environment
      MTSP_ROADS:
      MTSP_OSRM:
      MTSP_TILE_URL:
      MTSP_TILE_ATTRIBUTION:

  kafka:
    image: apache/kafka:4.4.0
    restart: unless-stopped
    volumes: ["mtsp-kafka:/var/lib/kafka/data"]
    healthcheck:
      test: [CMD, bash, -c, "</dev/tcp/kafka/9092"]
      interval: 3s
      retries: 40
    environment:
      KAFKA_NODE_ID: 1
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      KAFKA_LISTENERS: PLAINTEXT://:9092,CONTROLLER://:9093
      KAFKA_ADVERTISED_LISTENERS: PLAINTEXT://kafka:9092
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: PLAINTEXT:PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@kafka:9093
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      # One broker can hold only one replica.
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: 1
      KAFKA_TRANSACTION_STATE_LOG_REPLICATION_FACTOR: 1
      KAFKA_TRANSACTION_STATE_LOG_MIN_ISR: 1
      KAFKA_SHARE_COORDINATOR_STATE_TOPIC_REPLICATION_FACTOR: 1
      KAFKA_SHARE_COORDINATOR_STATE_TOPIC_MIN_ISR: 1
      # A new worker gets its first task sooner.
      KAFKA_GROUP_INITIAL_REBALANCE_DELAY_MS: 0
      KAFKA_GROUP_SHARE_HEARTBEAT_INTERVAL_MS: 500
      KAFKA_GROUP_SHARE_MIN_HEARTBEAT_INTERVAL_MS: 500

volumes:
  mtsp-aggregator:
  mtsp-kafka:
  mtsp-roads:

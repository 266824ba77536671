# docker/make-env.sh && docker compose up -d --build && docker compose logs web
# Other settings, such as APP_URL and SMTP_URL, go in tungsten.env. See docs/deployment.md.
name: tungsten

x-settings: &settings
  APP_SECRET: ${APP_SECRET:?run docker/make-env.sh first}
  DATABASE_URL: postgres://tungsten:${DATABASE_PASSWORD:?run docker/make-env.sh first}@postgres:5432/tungsten
  REDIS_URL: redis://:${REDIS_PASSWORD:?run docker/make-env.sh first}@redis:6379
  DRAIN_SECONDS: "30"

x-tungsten: &tungsten
  build: .
  init: true
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  environment: *settings
  env_file:
    - path: tungsten.env
      required: false
  volumes: ["data:/data"]

x-service: &service
  <<: *tungsten
  restart: unless-stopped
  stop_grace_period: 45s
  logging: { driver: local }
  healthcheck:
    test: [CMD, node, bin/healthcheck.mjs]
    interval: 10s
    timeout: 8s
    start_period: 30s
  depends_on:
    migrate: { condition: service_completed_successfully }
    redis: { condition: service_healthy }

services:
  migrate:
    <<: *tungsten
    command: [migrate]
    depends_on:
      postgres: { condition: service_healthy }

  web:
    <<: *service
    command: [web]
    ports: ["${PUBLISH:-127.0.0.1:3000}:3000"]

  worker:
    <<: *service
    command: [worker]
    environment:
      <<: *settings
      WORKER_PORT: "3001"
      UV_THREADPOOL_SIZE: "8"

  postgres:
    image: postgres:18
    restart: unless-stopped
    shm_size: 256mb
    command: [postgres, -c, shared_buffers=512MB, -c, max_wal_size=4GB]
    logging: { driver: local }
    environment:
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?run docker/make-env.sh first}
      DATABASE_PASSWORD: ${DATABASE_PASSWORD:?run docker/make-env.sh first}
    volumes:
      - postgres:/var/lib/postgresql
      - ./docker/create-owner.sql:/docker-entrypoint-initdb.d/create-owner.sql:ro
    healthcheck:
      # Over TCP, which the image opens only once it has run the script above.
      test: [CMD, pg_isready, -h, 127.0.0.1, -U, tungsten]
      interval: 3s
      retries: 20

  redis:
    image: redis:8
    restart: unless-stopped
    command:
      - redis-server
      - --appendonly
      - "yes"
      - --maxmemory-policy
      - noeviction
      - --requirepass
      - ${REDIS_PASSWORD:?run docker/make-env.sh first}
    environment:
      REDISCLI_AUTH: ${REDIS_PASSWORD:?run docker/make-env.sh first}
    volumes: ["redis:/data"]
    healthcheck:
      test: [CMD-SHELL, "redis-cli ping | grep -q PONG"]
      interval: 3s
      retries: 20

volumes:
  data:
  postgres:
  redis:

# Two Signalbox servers and their Postgres. docs/deployment.md shows how to make the two secrets.
name: signalbox

x-server: &server
  build: .
  init: true
  restart: unless-stopped
  # Longer than SIGNALBOX_DRAIN_SECONDS, so that a drain is not cut short.
  stop_grace_period: 30s
  depends_on:
    postgres:
      condition: service_healthy
  environment:
    # The password is kept out of the URL, where some characters would need escaping.
    DATABASE_URL: postgres://signalbox@postgres:5432/signalbox
    PGPASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}
    SIGNALBOX_SECRET: ${SIGNALBOX_SECRET:?Set SIGNALBOX_SECRET in .env, 32 or more characters}
    SIGNALBOX_PUBLIC_URL: ${SIGNALBOX_PUBLIC_URL:-http://localhost:4400}
    SIGNALBOX_DRAIN_SECONDS: ${SIGNALBOX_DRAIN_SECONDS:-25}
  env_file: .env

services:
  # The API and the web app.
  signalbox:
    <<: *server
    command: [serve, --role, api]
    ports:
      - 127.0.0.1:4400:4400
    volumes:
      - data:/data

  # Runs, tool calls, schedules and indexing.
  worker:
    <<: *server
    command: [serve, --role, worker]
    volumes:
      - worker-data:/data

  postgres:
    image: pgvector/pgvector:pg17
    restart: unless-stopped
    shm_size: 256mb
    environment:
      POSTGRES_USER: signalbox
      POSTGRES_DB: signalbox
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}
    healthcheck:
      # Over TCP, because the server that runs during the first set-up listens only on a socket.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=signalbox]
      interval: 5s
      timeout: 5s
      retries: 12
    volumes:
      - postgres:/var/lib/postgresql/data

volumes:
  data:
  worker-data:
  postgres:

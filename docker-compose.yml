# Signalbox with a Postgres of its own. docs/deployment.md shows how to make the two secrets.
name: signalbox

services:
  signalbox:
    build: .
    init: true
    restart: unless-stopped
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
    env_file: .env
    ports:
      - 127.0.0.1:4400:4400
    volumes:
      - data:/data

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
  postgres:

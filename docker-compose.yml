services:
  gridquote:
    build: .
    environment:
      DATABASE_URL: postgres://gridquote@postgres/gridquote
      PGPASSWORD: ${POSTGRES_PASSWORD:?choose a password for Postgres}
      GRIDQUOTE_ADMIN_KEY: ${GRIDQUOTE_ADMIN_KEY:?choose the first admin key}
      GRIDQUOTE_SANDBOX: ${GRIDQUOTE_SANDBOX:-false}
    ports:
      - "127.0.0.1:8080:8080"
    depends_on:
      postgres:
        condition: service_healthy
    stop_grace_period: 30s
    restart: unless-stopped

  postgres:
    image: postgres:17
    environment:
      POSTGRES_USER: gridquote
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?choose a password for Postgres}
    volumes:
      - data:/var/lib/postgresql/data
    healthcheck:
      test: ["CMD", "pg_isready", "-h", "127.0.0.1", "-U", "gridquote"]
      interval: 2s
      retries: 30
    restart: unless-stopped

volumes:
  data:

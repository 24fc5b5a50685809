# Narrows on PostgreSQL, with Prometheus and Grafana, for one machine: docker compose up --build
# Every port is published on loopback only. docs/operations.md tells how to add keys.
services:
  narrows:
    build: .
    image: narrows:0.1.0
    restart: unless-stopped
    depends_on:
      postgres:
        condition: service_healthy
    environment:
      SPRING_DATASOURCE_URL: jdbc:postgresql://postgres/narrows
      SPRING_DATASOURCE_USERNAME: narrows
      SPRING_DATASOURCE_PASSWORD: ${POSTGRES_PASSWORD:-narrows}
      NARROWS_API_KEYS: ${NARROWS_API_KEYS:-}
      NARROWS_PLAN_ONLY_KEYS: ${NARROWS_PLAN_ONLY_KEYS:-}
      NARROWS_METRICS_KEYS: ${NARROWS_METRICS_KEY:-}
      # Remove this line before publishing the port beyond loopback. With keys it has no effect.
      NARROWS_ALLOW_UNAUTHENTICATED: "true"
    ports:
      - 127.0.0.1:8080:8080
    mem_limit: 2g
    read_only: true
    tmpfs:
      - /tmp:size=64m
    cap_drop:
      - ALL
    security_opt:
      - no-new-privileges:true
    stop_grace_period: 40s

  postgres:
    image: postgres:17-alpine
    restart: unless-stopped
    environment:
      POSTGRES_USER: narrows
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:-narrows}
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, because the server that sets up a new volume answers on its socket too early.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=narrows]
      interval: 3s
      retries: 20

  prometheus:
    image: prom/prometheus:v3.5.0
    restart: unless-stopped
    environment:
      METRICS_KEY: ${NARROWS_METRICS_KEY:-none}
    # Prometheus reads a key from a file, not from its environment.
    entrypoint:
      - /bin/sh
      - -c
      - >-
        printf %s "$$METRICS_KEY" > /tmp/metrics-key &&
        exec prometheus --config.file=/etc/prometheus/prometheus.yml --storage.tsdb.path=/prometheus
        --storage.tsdb.retention.size=1GB
    volumes:
      - ./config/prometheus.yml:/etc/prometheus/prometheus.yml:ro
      - ./helm/narrows/files/alerts.yml:/etc/prometheus/alerts.yml:ro
      - prometheus:/prometheus
    ports:
      - 127.0.0.1:9090:9090

  grafana:
    image: grafana/grafana:12.1.0
    restart: unless-stopped
    environment:
      # Anyone on this machine may look, and there is no account with a known password.
      GF_AUTH_ANONYMOUS_ENABLED: "true"
      GF_AUTH_DISABLE_LOGIN_FORM: "true"
      GF_SECURITY_DISABLE_INITIAL_ADMIN_CREATION: "true"
      GF_DASHBOARDS_DEFAULT_HOME_DASHBOARD_PATH: /etc/grafana/dashboards/narrows.json
    volumes:
      - ./config/grafana/datasource.yml:/etc/grafana/provisioning/datasources/narrows.yml:ro
      - ./config/grafana/provider.yml:/etc/grafana/provisioning/dashboards/narrows.yml:ro
      - ./config/grafana/dashboard.json:/etc/grafana/dashboards/narrows.json:ro
    ports:
      - 127.0.0.1:3000:3000

volumes:
  postgres:
  prometheus:

# Prometheus's alert rules for Narrows. Compose mounts this file, and the chart's PrometheusRule is
# made from it with the release's own job. config/alerts.test.yml holds their tests.
groups:
  - name: narrows
    rules:
      - alert: NarrowsDown
        expr: up{job="narrows"} == 0 or absent(up{job="narrows"})
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: A replica cannot be scraped, or there is none.
      - alert: NarrowsUnsafePath
        expr: increase(narrows_unsafe_paths_total{job="narrows"}[15m]) > 0
        labels: {severity: warning}
        annotations:
          summary: The safety check withheld a path. That is a fault in the planner.
      - alert: NarrowsStoreUnavailable
        # A store that fails most of the time counts too, though it never stays down.
        expr: avg_over_time(narrows_store_up{job="narrows"}[2m]) < 0.5
        for: 1m
        labels: {severity: critical}
        annotations:
          summary: The database is away or read-only. The replica's log says which.
      - alert: NarrowsOverloaded
        expr: sum by (job) (rate(narrows_queue_rejections_total{job="narrows"}[2m])) > 0
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: Requests keep being refused for a full queue. Add cores or replicas.
      - alert: NarrowsServerErrors
        expr: >-
          sum by (job) (rate(http_server_requests_seconds_count{job="narrows", uri=~"/v1/.*", status=~"5.."}[5m]))
          / sum by (job) (rate(http_server_requests_seconds_count{job="narrows", uri=~"/v1/.*"}[5m])) > 0.05
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: More than 5% of API calls end in a server error.
      - alert: NarrowsCacheTooSmall
        expr: rate(narrows_cache_evictions_total{job="narrows"}[5m]) > 0.1
        for: 30m
        labels: {severity: warning}
        annotations:
          summary: Artifacts keep being dropped for room, so plans wait for builds. Give it more heap.

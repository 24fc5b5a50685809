# promtool test rules config/alerts.test.yml
rule_files: [../helm/narrows/files/alerts.yml]
evaluation_interval: 1m
tests:
  - name: Brief trouble, probes and another job's trouble raise nothing.
    interval: 1m
    input_series:
      - {series: 'up{job="narrows", instance="a"}', values: 1 1 0 1x40}
      - {series: 'up{job="other", instance="b"}', values: 0x40}
      - {series: 'narrows_store_up{job="narrows"}', values: 1 1 0 1x40}
      - {series: 'narrows_store_up{job="other"}', values: 0x40}
      - {series: 'narrows_unsafe_paths_total{job="narrows"}', values: 3 3 0x40}
      - {series: 'narrows_queue_rejections_total{job="narrows"}', values: 0 500x40}
      - {series: 'narrows_cache_evictions_total{job="narrows"}', values: 0+1x40}
      - {series: 'http_server_requests_seconds_count{job="narrows", uri="/v1/plans", status="422"}', values: 0+100x40}
      - {series: 'http_server_requests_seconds_count{job="narrows", uri="/v1/plans", status="503"}', values: 0+4x40}
      - {series: 'http_server_requests_seconds_count{job="narrows", uri="/actuator/health/**", status="503"}', values: 0+50x40}
    promql_expr_test:
      - {expr: 'count_over_time(ALERTS{alertstate="firing"}[40m])', eval_time: 40m, exp_samples: []}

  - name: Each lasting fault raises its alert.
    interval: 1m
    input_series:
      - {series: 'up{job="narrows", instance="a"}', values: 1 0x40}
      - {series: 'narrows_store_up{job="narrows"}', values: 1 0x40}
      - {series: 'narrows_unsafe_paths_total{job="narrows"}', values: 0x30 1x10}
      - {series: 'narrows_queue_rejections_total{job="narrows"}', values: 0+5x40}
      - {series: 'narrows_cache_evictions_total{job="narrows"}', values: 0+10x40}
      - {series: 'http_server_requests_seconds_count{job="narrows", uri="/v1/plans", status="200"}', values: 0+100x40}
      - {series: 'http_server_requests_seconds_count{job="narrows", uri="/v1/plans", status="500"}', values: 0+6x40}
    promql_expr_test:
      - expr: count by (alertname) (ALERTS{alertstate="firing"})
        eval_time: 40m
        exp_samples:
          - {labels: '{alertname="NarrowsDown"}', value: 1}
          - {labels: '{alertname="NarrowsUnsafePath"}', value: 1}
          - {labels: '{alertname="NarrowsStoreUnavailable"}', value: 1}
          - {labels: '{alertname="NarrowsOverloaded"}', value: 1}
          - {labels: '{alertname="NarrowsServerErrors"}', value: 1}
          - {labels: '{alertname="NarrowsCacheTooSmall"}', value: 1}

  - name: A job without targets is down.
    interval: 1m
    input_series:
      - {series: 'up{job="other"}', values: 1x10}
    promql_expr_test:
      - expr: count by (alertname) (ALERTS{alertstate="firing"})
        eval_time: 3m
        exp_samples:
          - {labels: '{alertname="NarrowsDown"}', value: 1}

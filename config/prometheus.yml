scrape_configs:
  - job_name: narrows
    scrape_interval: 5s
    metrics_path: /actuator/prometheus
    authorization:
      credentials_file: /tmp/metrics-key
    static_configs:
      - targets: [narrows:8080]

global:
  scrape_interval: 5s
  evaluation_interval: 5s
rule_files: [alerts.yml]
scrape_configs:
  - job_name: narrows
    metrics_path: /actuator/prometheus
    authorization:
      credentials_file: /tmp/metrics-key
    static_configs:
      - targets: [narrows:8080]

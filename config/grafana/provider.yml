apiVersion: 1
providers:
  - name: narrows
    options:
      path: /etc/grafana/dashboards

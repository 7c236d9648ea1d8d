apiVersion: 1
providers:
  - name: athex-sim
    type: file
    options:
      path: /etc/grafana/dashboards

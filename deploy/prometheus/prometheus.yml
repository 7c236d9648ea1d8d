global:
  scrape_interval: 5s
  evaluation_interval: 5s

rule_files: [alerts.yml]

scrape_configs:
  - job_name: athex-sim
    authorization:
      credentials_file: /run/secrets/venue_token
    static_configs:
      - targets: ["venue:9880"]

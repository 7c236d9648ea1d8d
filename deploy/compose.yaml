# A venue, with Prometheus and Grafana. docs/deployment.md says how to start it.
name: athex-sim

services:
  venue:
    build: ..
    image: athex-sim
    pull_policy: build
    environment:
      ATHEX_SIM_HTTP_TOKEN: ${ATHEX_SIM_HTTP_TOKEN:?choose a token for the HTTP API and put it in deploy/.env}
    ports:
      - ${ATHEX_SIM_PUBLISH_ON:-127.0.0.1}:9878:9878
      - ${ATHEX_SIM_PUBLISH_ON:-127.0.0.1}:9880:9880
    volumes:
      - ./venue.toml:/venue/venue.toml:ro
      - journal:/venue/data
    tmpfs: [/tmp]
    read_only: true
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]
    stop_grace_period: 30s
    restart: unless-stopped

  prometheus:
    image: prom/prometheus:v3.5.0
    ports:
      - 127.0.0.1:9090:9090 # it has no login
    volumes:
      - ./prometheus:/etc/prometheus:ro
      - metrics:/prometheus
    secrets: [venue_token]
    restart: unless-stopped

  grafana:
    image: grafana/grafana:12.1.0
    environment: # anyone who reaches it may look, and there is no administrator whose password could be guessed
      GF_AUTH_ANONYMOUS_ENABLED: "true"
      GF_AUTH_DISABLE_LOGIN_FORM: "true"
      GF_SECURITY_DISABLE_INITIAL_ADMIN_CREATION: "true"
      GF_ANALYTICS_REPORTING_ENABLED: "false"
      GF_DASHBOARDS_DEFAULT_HOME_DASHBOARD_PATH: /etc/grafana/dashboards/venue.json
    ports:
      - ${ATHEX_SIM_PUBLISH_ON:-127.0.0.1}:3000:3000
    volumes:
      - ./grafana/provisioning:/etc/grafana/provisioning:ro
      - ./grafana/dashboards:/etc/grafana/dashboards:ro
    depends_on: [prometheus]
    restart: unless-stopped

secrets:
  venue_token:
    environment: ATHEX_SIM_HTTP_TOKEN

volumes:
  journal:
  metrics:

# Interruptions, extensions and refused orders are what testers ask for, so none of them is an alert.
groups:
  - name: athex-sim
    rules:
      - alert: VenueDown
        expr: up{job="athex-sim"} == 0
        for: 1m
        labels: { severity: critical }
        annotations:
          summary: "{{ $labels.instance }} cannot be scraped. Read its log, and check Prometheus's token."

      - alert: VenueInternalError
        expr: increase(athex_sim_internal_errors_total[10m]) > 0
        labels: { severity: critical }
        annotations:
          summary: "{{ $labels.instance }} met a fault in its own code. Its log has the cause."

      - alert: VenueRestarting
        expr: changes(process_start_time_seconds{job="athex-sim"}[15m]) > 2
        labels: { severity: warning }
        annotations:
          summary: "{{ $labels.instance }} keeps restarting. Look for a full disk or too little memory."

      - alert: VenueAnswersSlowly
        expr: histogram_quantile(0.99, sum by (instance, le) (rate(athex_sim_request_latency_seconds_bucket[1m]))) > 0.1
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: "{{ $labels.instance }} takes over 100 ms for one request in a hundred. Lower the load."

      - alert: VenueEventLoopLags
        expr: histogram_quantile(0.99, sum by (instance, le) (rate(athex_sim_event_loop_lag_seconds_bucket[1m]))) > 0.1
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: "The timers of {{ $labels.instance }} run over 100 ms late. Give it a core of its own."

      - alert: VenueNearItsOrderLimit
        expr: athex_sim_live_orders > 4500000 # nine tenths of the default live_orders under [limits]
        for: 1m
        labels: { severity: warning }
        annotations:
          summary: "{{ $labels.instance }} will soon refuse new orders. Cancel some, or reset it."

      - alert: LogonsKeepBeingRefused
        expr: increase(athex_sim_logons_refused_total[5m]) > 5
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: "A client cannot log on to {{ $labels.instance }}. The console's Sessions page has the cure."

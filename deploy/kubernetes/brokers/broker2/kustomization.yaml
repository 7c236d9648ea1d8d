namespace: athex-sim-broker2
resources:
  - ../../venue

configMapGenerator:
  - name: venue
    behavior: merge
    files: [sessions.csv]

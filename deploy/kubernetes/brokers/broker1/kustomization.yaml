namespace: athex-sim-broker1
resources:
  - ../../venue

configMapGenerator:
  - name: venue
    behavior: merge
    files: [sessions.csv]

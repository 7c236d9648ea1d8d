# What every venue is made from. An overlay names the namespace and gives sessions.csv.
resources:
  - venue.yaml

configMapGenerator: # its name has a hash of the files, so a change restarts the venue
  - name: venue
    files: [venue.toml]

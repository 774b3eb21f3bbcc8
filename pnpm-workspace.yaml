packages:
  - packages/*
  - benchmarks
  - examples
  - test

# The packages name core by its version, so that any package manager can pack them.
linkWorkspacePackages: true

# No install script is needed: scarf's reports the install, es5-ext's prints a message, and esbuild's
# binary comes as an optional dependency.
allowBuilds:
  "@scarf/scarf": false
  es5-ext: false
  esbuild: false

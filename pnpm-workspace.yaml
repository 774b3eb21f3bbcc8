packages:
  - packages/*
  - benchmarks
  - examples
  - test

# The packages name core by its version, so that any package manager can pack them.
linkWorkspacePackages: true

# esbuild's binary comes as an optional dependency, so its install script is not needed.
allowBuilds:
  esbuild: false

packages:
  - packages/*
  - benchmarks
  - examples
  - test

# The packages name core by its version, so that any package manager can pack them.
linkWorkspacePackages: true

# No install script is needed: scarf's reports the install, those of protobufjs and es5-ext print a
# message, and esbuild's binary comes as an optional dependency.
allowBuilds:
  "@apollo/protobufjs": false
  "@scarf/scarf": false
  es5-ext: false
  esbuild: false

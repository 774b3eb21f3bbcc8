name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-latest
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v4
      # The oldest Node that is supported. The script fetches the newest by itself.
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: .ci/run

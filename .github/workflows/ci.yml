name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-24.04
    timeout-minutes: 60
    strategy:
      fail-fast: false
      matrix:
        # Containers of the real databases, and the local processes that a machine without Docker gets.
        servers: [container, local]
    env:
      TOONRAG_SERVERS: ${{ matrix.servers }}
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0 # The git install check clones the checkout.
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - uses: actions/setup-python@v5
        with:
          python-version: '3.11'
      - run: bash .ci/run

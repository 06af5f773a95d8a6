packages:
  - packages/*
  - examples
  - test
  - bench

overrides:
  # Later Linux builds need glibc 2.39, which Debian 12 and Ubuntu 22.04 do not have.
  chromadb-js-bindings-linux-x64-gnu: 1.0.5

# No dependency needs its install script.
onlyBuiltDependencies: []
ignoredBuiltDependencies:
  - cpu-features
  - esbuild
  - protobufjs
  - ssh2

# The root lists every client as an optional peer; each workspace names the versions it runs on.
autoInstallPeers: false

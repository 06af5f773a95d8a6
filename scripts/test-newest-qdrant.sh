#!/bin/sh
# Runs the adapters' tests on Node 24 with the newest Qdrant client, which Node 20 cannot run.
set -eu
cd "$(dirname "$0")/.."

folder="$PWD/.cache/newest-qdrant"
packages='@qdrant/js-client-rest@latest'
node=node
if [ "$(node -p 'parseInt(process.versions.node)')" -lt 24 ]; then
  package=$(node -p '`node-${process.platform}-${process.arch}`.replace("darwin-arm", "bin-darwin-arm")')
  packages="$packages $package@24"
  node="$folder/node_modules/$package/bin/node"
fi

mkdir -p "$folder"
# shellcheck disable=SC2086 # $packages is a list
npm install --prefix "$folder" --ignore-scripts --no-audit --no-fund --loglevel error $packages

export TOONRAG_QDRANT_CLIENT="$folder/node_modules/@qdrant/js-client-rest"
"$node" -p '`Node ${process.version}, Qdrant client ${require(process.env.TOONRAG_QDRANT_CLIENT + "/package.json").version}`'
exec "$node" node_modules/vitest/vitest.mjs run --config test/databases/newest-qdrant.config.ts \
  packages/adapters test/databases "$@"

#!/usr/bin/env bash
# Lints the packages, then installs them with npm outside the checkout in each of the three ways
# that users can, and runs the demo there. The git install takes what is committed.
set -euo pipefail
cd "$(dirname "$0")/.."
root=$PWD
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

TOONRAG_BUILD=packages npx tsdown --logLevel warn
for package in . packages/*; do
  (cd "$package" && npx --yes pnpm@10.34.9 pack --pack-destination "$work/tarballs" >/dev/null)
done
for tarball in "$work"/tarballs/*.tgz; do npx publint run "$tarball" --strict; done

# The version that the examples run on, as an argument for npm.
pinned() { node -p "'$1@' + require('$root/examples/package.json').devDependencies['$1']"; }
add() { npm install --no-audit --no-fund --loglevel error "$@"; }
load() { for entry in "$@"; do node --input-type=module -e "await import('$entry')"; done; }

# Arguments: a title, the names of the core, adapters and LangChain entries, and what to install.
check() {
  local title=$1 core=$2 adapters=$3 langchain=$4
  shift 4
  echo "== Installed from $title"
  cd "$(mktemp -d "$work/app.XXXX")"
  echo '{ "type": "module", "overrides": { "chromadb-js-bindings-linux-x64-gnu": "1.0.5" } }' >package.json
  add "$@"

  # No client is installed yet, so these prove that none is needed to load an entry.
  load "$core" "$adapters"/{qdrant,chroma,milvus}
  echo '[{"text":"Refunds take five days."}]' | npx --no toonrag pack | grep -F '1,Refunds take'
  add "$(pinned @langchain/core)"
  load "$langchain"
  add "$(pinned langchain)"
  load "$langchain/middleware"

  add "$(pinned chromadb)" "$(pinned marked)" "$(pinned @langchain/textsplitters)" \
    "$(pinned @toon-format/spec)" typescript@5.9 @types/node@20 tsx
  cp -R "$root/examples/support" .
  sed "s#from 'toonrag'#from '$core'#; s#from 'toonrag/#from '$adapters/#" \
    "$root/examples/demo.ts" >demo.ts
  npx tsc demo.ts --noEmit --strict --skipLibCheck --allowImportingTsExtensions \
    --module nodenext --target es2023
  npx tsx demo.ts >demo.txt
  grep -E '^hits\[[1-9]' demo.txt
  grep -E '^Tokens +[1-9]' demo.txt
}

check 'the four tarballs' @toonrag/core @toonrag/adapters @toonrag/langchain \
  "$work"/tarballs/toonrag-[a-z]*.tgz
check 'the all-in-one tarball' toonrag toonrag toonrag/langchain "$work"/tarballs/toonrag-[0-9]*.tgz
check git toonrag toonrag toonrag/langchain "git+file://$root"

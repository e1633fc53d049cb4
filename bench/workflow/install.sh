#!/usr/bin/env bash
# Installs ktify outside the checkout, from `npm pack` and from a git URL, and uses each copy.
# Both take the last commit.
set -euo pipefail
repository="$(cd "$(dirname "$0")/../.." && pwd)"
work="$(mktemp -d)"
trap 'rm -rf "$work"' EXIT

try_install() {
  mkdir "$work/$1"
  cd "$work/$1"
  echo '{ "private": true, "type": "module" }' > package.json
  npm install --no-audit --no-fund "$2"
  [ -z "$(find node_modules -name kotlin-compiler -o -name binding.gyp -o -name '*.node')" ]

  printf 'class A { String s = "caf\xe9"; }' > A.java
  npx ktify convert A.java --encoding latin1 | grep 'café'
  if [ -z "${KOTLIN_HOME:-}" ] && ! command -v kotlinc; then
    { npx ktify convert - --verify <<< 'class A {}' 2>&1 || [ $? = 2 ]; } | grep 'needs the Kotlin compiler'
  fi
  printf 'fun f(): Int {\n    var a = 1\n    return a + a\n}\n' > a.kt
  { npx ktify lint a.kt || [ $? = 1 ]; } | grep prefer-val

  cat > use.ts <<'TS'
import { convert, lint } from 'ktify';
const { summary } = await convert([{ path: 'B.java', text: 'class B {}' }]);
const { findings } = await lint(['a.kt']);
const total: number = summary.converted + findings.length;
if (total !== 2) throw new Error(`Expected one file and one finding, got ${total} in all`);
TS
  "$repository/node_modules/.bin/tsc" --strict --module nodenext --target es2022 use.ts
  node use.js
  echo "$1: converts and lints, with $(du -sm node_modules | cut -f1) MB installed"
}

git clone --quiet "$repository" "$work/clone"
ln -s "$repository/node_modules" "$work/clone/node_modules"
(cd "$work/clone" && npm pack --silent --pack-destination "$work")
try_install pack "$(ls "$work"/ktify-*.tgz)"
try_install git "git+file://$repository"

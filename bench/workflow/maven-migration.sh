#!/usr/bin/env bash
# Migrates the two-module project in shop/ in three steps, and runs its tests after each.
# Needs a built ktify, git, Maven and a JDK 17 or later.
set -euo pipefail
here="$(cd "$(dirname "$0")" && pwd)"
ktify="${KTIFY:-$here/../../bin/ktify.js}"
work="$(mktemp -d)"
trap 'rm -rf "$work"' EXIT
cp -R "$here/shop" "$work"
cd "$work/shop"

commit() {
  git add --all
  git -c user.name=Example -c user.email=example@example.invalid commit --quiet -m "$1"
}

# Pastes the dependency and the plugin that ktify printed into the parent POM.
add_kotlin_to_build() {
  sed -n '/^<dependency>/,/^<\/dependency>/p' "$work/advice" > "$work/dependency"
  sed -n '/^<plugin>/,/^<\/plugin>/p' "$work/advice" > "$work/plugin"
  sed -e "/Kotlin dependency/r $work/dependency" -e "/Kotlin plugin/r $work/plugin" pom.xml > "$work/pom"
  mv "$work/pom" pom.xml
}

test_build() {
  mvn --batch-mode clean test > "$work/log" 2>&1 || { tail -n 40 "$work/log"; exit 1; }
  local modules
  modules="$(grep -cE 'Tests run: 1, Failures: 0, Errors: 0, Skipped: 0$' "$work/log")"
  echo "$1: the tests of $modules modules pass"
  [ "$modules" = 2 ]
}

git init --quiet
echo target/ > .gitignore
commit 'Start in Java'
test_build 'Java'

# The caller goes first, so that the later steps convert classes that Kotlin already uses.
for step in app/src/main/java/shop/Basket.java core/src/main .; do
  node "$ktify" convert "$step" --write 2>&1 | tee "$work/advice"
  add_kotlin_to_build
  commit "Convert $step"
  test_build "After $step"
done
[ -z "$(git ls-files '*.java')" ]

#!/usr/bin/env bash
# Builds the demo unless its jar is newer than every source, and starts it with the given arguments.
set -euo pipefail
root="$(cd "$(dirname "$0")/../.." && pwd)"
jar="$root/samples/swing-editor/target/demo.jar"

if [[ ! -f "$jar" || -n "$(find "$root" -name target -prune -o -type f \
  \( -path '*/src/main/*' -o -name pom.xml \) -newer "$jar" -print -quit)" ]]; then
  echo "Building the demo..." >&2
  (cd "$root" && mvn --quiet package -DskipTests -Dinvoker.skip -pl samples/swing-editor -am)
  touch "$jar"
fi
exec "${JAVA_HOME:+$JAVA_HOME/bin/}java" -jar "$jar" "$@"

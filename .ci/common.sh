# What the checks share. Each runs from the project's root, and keeps its files in target/ci.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."
work=$PWD/target/ci
mkdir -p "$work"

# These builds are too short to repay the optimising compiler.
quick_jvm='-XX:TieredStopAtLevel=1 -XX:+UseSerialGC'

maven() {
  MAVEN_OPTS="$quick_jvm ${MAVEN_OPTS:-}" mvn --batch-mode --no-transfer-progress "$@"
}

dependency_plugin=org.apache.maven.plugins:maven-dependency-plugin:3.8.1

# jar_of ROOT ARTIFACT prints the jar that the last build made, whichever folder its module is in.
jar_of() {
  local jars
  jars=$(find "$1" -name target -prune -exec find {} -maxdepth 1 -name "$2-[0-9]*.jar" \; |
    grep -Ev -- '-(sources|javadoc|tests)\.jar$' || true)
  if [[ ! -f $jars ]]; then
    echo "Expected one jar of $2 below $1, but found: ${jars:-none}. Run mvn clean package." >&2
    return 1
  fi
  echo "$jars"
}

# build_commit COMMIT builds that commit's libraries, unless it has before, and prints its root.
build_commit() {
  local commit root
  commit=$(git rev-parse --verify "$1^{commit}") || return
  root=$work/$commit
  if [[ ! -f $root/built ]]; then
    mkdir -p "$root"
    git archive "$commit" | tar --extract --directory "$root" || return
    # Error Prone changes no class, and takes longer than the rest of the build.
    sed -i '/-Xplugin:ErrorProne/d' "$root/pom.xml"
    (cd "$root" && maven --quiet package -Dmaven.test.skip -Dmaven.javadoc.skip -Dmaven.source.skip \
      --also-make --projects :langbox-swing-editor,:langbox-language-server >&2) || return
    touch "$root/built"
  fi
  echo "$root"
}

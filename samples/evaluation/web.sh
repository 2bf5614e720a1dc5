#!/usr/bin/env bash
# Measures the JavaScript, JSX and CSS grammars on public packages. It needs no root, and installs nothing.
set -euo pipefail

die() { echo "error: $*" >&2; exit 2; }
[[ $# -ge 1 && $1 != -* ]] || die "usage: $0 FOLDER [OPTIONS OF 'evaluation web']"
for need in apt-get dpkg-deb mvn node npm; do command -v $need >/dev/null || die "$need is missing"; done

here=$(realpath "$(dirname "$0")")
checkout=$(realpath "$here/../..")
folder=$(realpath -m "$1")
shift
[[ $folder/ != "$checkout"/* ]] || die "$folder is inside the checkout; the corpora have their own licences"
mkdir -p "$folder/libraries"
cd "$folder"

install=(npm install --silent --ignore-scripts --legacy-peer-deps --prefix)
"${install[@]}" . acorn acorn-jsx test262-parser-tests bootstrap
"${install[@]}" libraries lodash express fastify
for package in @docusaurus/theme-classic@3.10.2 react-toolbox@1.3.4; do
  archive=$(npm pack --silent $package)
  mkdir -p "jsx/${archive%.tgz}"
  tar --extract --file "$archive" --directory "jsx/${archive%.tgz}"
done
if [[ ! -d wordpress ]]; then
  apt-get -qq download wordpress || die "cannot download wordpress; this needs Debian 12, after apt-get update"
  dpkg-deb --extract wordpress_*.deb wordpress
fi
cp "$here/src/main/js/verdicts.mjs" .
node verdicts.mjs >verdicts.jsonl

(cd "$checkout" && mvn --batch-mode --quiet package -DskipTests --projects samples/evaluation --also-make)
java -jar "$here/target/evaluation.jar" web verdicts.jsonl "$@"

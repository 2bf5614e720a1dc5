#!/usr/bin/env bash
# Repeats the evaluation from public Debian packages. It needs no root, and installs nothing.
set -euo pipefail
export LC_ALL=C.UTF-8

usage="usage: $0 [--quick] FOLDER

Fetches the corpora into FOLDER, builds the tools, and writes reports to FOLDER/results.
FOLDER lies outside the checkout and takes about 600 MB; a second run reuses it.
  --quick  small samples, to try it out; the reports go to FOLDER/results-quick"

die() { echo "error: $*" >&2; exit 2; }
step() { echo "== $*" >&2; }

quick=false
folder=
for argument in "$@"; do
  case $argument in
    --quick) quick=true ;;
    -h | --help) echo "$usage"; exit ;;
    -*) die "unknown option $argument"$'\n'"$usage" ;;
    *) [[ -z $folder ]] || die "more than one folder"$'\n'"$usage"; folder=$argument ;;
  esac
done
[[ -n $folder ]] || die "no folder"$'\n'"$usage"

for need in apt-get:apt dpkg-deb:dpkg xz:xz-utils jar:default-jdk-headless mvn:maven luac5.4:lua5.4 php:php-cli; do
  command -v "${need%:*}" >/dev/null || die "${need%:*} is missing; on Debian 12, install ${need#*:}"
done

checkout=$(realpath "$(dirname "$0")/../..")
folder=$(realpath -m "$folder")
[[ $folder/ != "$checkout"/* ]] || die "$folder is inside the checkout; the corpora have their own licences"
mkdir -p "$folder/downloads" || die "cannot make $folder"
cd "$folder"

# Each unpack_* function runs in a download folder, and fills the folder that is its first argument.

unpack_packages() {
  local target=$1 package
  shift
  apt-get -qq download "$@" || die "cannot download $*; this needs Debian 12, after apt-get update"
  for package in *.deb; do dpkg-deb --extract "$package" "$target"; done
}

unpack_openjdk() {
  unpack_packages package openjdk-17-source
  local archive
  archive=$(find "$PWD/package" -type f -name src.zip)
  (cd "$1" && jar --extract --file "$archive")
  rm -r package
}

# Only the source package has SQLite's tests. Most machines list no deb-src, so apt gets lists of
# its own here, for the mirrors that the machine already uses.
unpack_sqlite() {
  mkdir -p lists/partial cache none
  # shellcheck disable=SC2016 # The fields are apt's.
  apt-get indextargets --format 'deb-src $(REPO_URI) $(RELEASE) main' 'Label: Debian' 'Component: main' |
    sort -u >sources.list
  local apt=(apt-get -qq -o "Dir::Etc::SourceList=$PWD/sources.list" -o "Dir::Etc::SourceParts=$PWD/none"
    -o "Dir::State::Lists=$PWD/lists" -o "Dir::Cache=$PWD/cache")
  { "${apt[@]}" update && "${apt[@]}" source --download-only sqlite3; } ||
    die "cannot download the source of sqlite3 from the mirrors in $PWD/sources.list"
  tar --extract --file sqlite3_*.orig.tar.xz --directory "$1" --strip-components 2 \
    --wildcards --no-wildcards-match-slash '*/test'
  rm -r lists cache
}

# A corpus gets its name only when it is whole, so an interrupted run fetches it again.
fetch() {
  local name=$1 unpack=$2
  shift 2
  [[ -d $name ]] && return
  step "Fetching $name"
  rm -rf "downloads/$name"
  mkdir -p "downloads/$name/unpacked"
  (cd "downloads/$name"; "$unpack" "$PWD/unpacked" "$@")
  mv "downloads/$name/unpacked" "$name"
}

fetch openjdk unpack_openjdk
fetch lua unpack_packages awesome lua-check lua-ldoc lua-penlight luarocks neovim-runtime prosody
fetch wordpress unpack_packages wordpress
fetch python unpack_packages libpython3.11-minimal libpython3.11-stdlib
fetch sqlite unpack_sqlite

step Building
(cd "$checkout" && mvn --batch-mode --quiet package -DskipTests --projects samples/evaluation --also-make)

corpora=(--java openjdk --lua lua --php wordpress --sql sqlite)
if $quick; then
  results=results-quick sample=(--sample 40) mutants=(--mutants 120) count=(--count 4)
else
  results=results sample=() mutants=() count=()
fi
mkdir -p "$results"
find downloads \( -name '*.deb' -o -name '*.dsc' \) -printf '%f\n' | sort >"$results/packages.txt"

# A measure that falls short (status 1) does not stop the others.
status=0
report() {
  step "$1"
  java -jar "$checkout/samples/evaluation/target/evaluation.jar" "$@" | tee "$results/$1.md" || status=$?
  ((status < 2)) || exit "$status"
}

report check "${corpora[@]}" --python python --skip-invalid "${sample[@]}"
report agree "${corpora[@]}" "${mutants[@]}"
report slips "${corpora[@]}" --python python "${sample[@]}"
report strings --java openjdk "${sample[@]}"
report draw "$results/trials.jsonl" --force "${corpora[@]}" "${sample[@]}" "${count[@]}"
report replay "$results/trials.jsonl"
report tables "$results/trials.jsonl"
step "The reports are in $folder/$results"
exit "$status"

#!/bin/sh
# A throwaway PostgreSQL on loopback, for tests.
#
#   scripts/postgres.sh                  starts one and prints its URL
#   scripts/postgres.sh stop URL         stops it and deletes its data
#   scripts/postgres.sh run COMMAND...   runs a command with TEST_DATABASE_URL set, then stops it
set -eu

find_programs() {
  for folder in $(ls -dr /usr/lib/postgresql/*/bin 2>/dev/null) "$(dirname "$(command -v initdb || echo /nowhere/initdb)")"; do
    if [ -x "$folder/initdb" ]; then echo "$folder" && return; fi
  done
  return 1
}

install() {
  if ! command -v apt-get >/dev/null; then
    echo 'Install PostgreSQL so that initdb is on the PATH, or set TEST_DATABASE_URL to a server of your own.' >&2
    exit 1
  fi
  sudo=$([ "$(id -u)" = 0 ] || echo sudo)
  $sudo apt-get update -qq
  $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends postgresql
}

# PostgreSQL refuses to run as root.
as_owner() {
  if [ "$(id -u)" = 0 ]; then (cd / && runuser -u nobody -- "$@"); else "$@"; fi
}

folder_of() { echo "/tmp/playleaf-postgres-$1"; }

start() {
  port=$(node -e 'const s = require("net").createServer().listen(0, "127.0.0.1", () => { console.log(String(s.address().port)); s.close(); })')
  password=$(node -p 'require("crypto").randomBytes(12).toString("hex")')
  folder=$(folder_of "$port")
  as_owner mkdir -m 700 "$folder"
  echo "$password" >"$folder/password"
  chmod 644 "$folder/password"
  as_owner "$programs/initdb" -D "$folder/data" -U playleaf --pwfile="$folder/password" -A password -E UTF8 --locale=C --no-sync >/dev/null
  # Tests kill Playleaf and never the database, so it need not wait for the disk.
  as_owner "$programs/pg_ctl" -D "$folder/data" -l "$folder/log" -w start >/dev/null \
    -o "-p $port -c listen_addresses=127.0.0.1 -c unix_socket_directories='' -c fsync=${POSTGRES_FSYNC:-off}"
  echo "postgres://playleaf:$password@127.0.0.1:$port/postgres"
}

stop() {
  port=$(echo "$1" | sed -n 's|.*@127\.0\.0\.1:\([0-9][0-9]*\)/.*|\1|p')
  folder=$(folder_of "$port")
  as_owner "$programs/pg_ctl" -D "$folder/data" -m immediate -w stop >/dev/null
  rm -rf "$folder"
}

find_programs >/dev/null || install >&2
programs=$(find_programs)

case "${1:-start}" in
  start) start ;;
  stop) stop "${2:?Give the URL that was printed at the start.}" ;;
  run)
    shift
    url=$(start)
    trap 'stop "$url"' EXIT
    trap 'exit 130' INT TERM
    TEST_DATABASE_URL=$url PATH="$programs:$PATH" "$@"
    ;;
  *) echo 'Usage: scripts/postgres.sh [start | stop URL | run COMMAND...]' >&2 && exit 2 ;;
esac

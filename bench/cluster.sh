#!/usr/bin/env bash
# Two one-thread workers beside solve on one thread. The server, the workers and the client all run on this machine, on loopback.
#   bench/cluster.sh PROBLEM    with stackhaul, stackhaul-cluster and temporal on the PATH
set -euo pipefail
problem=$1 port=${PORT:-17233}
scratch=$(mktemp -d)
trap 'kill $(jobs -p) 2>/dev/null; wait; rm -rf "$scratch"' EXIT
export TEMPORAL_ADDRESS=127.0.0.1:$port TEMPORAL_VERSION_CHECK_DISABLED=1

# measure NAME COMMAND...: the whole command's seconds and its proved cost, into a file of that name.
measure() {
  local start=$EPOCHREALTIME
  "${@:2}" "$problem" --json 2>/dev/null >"$scratch/answer"
  awk -v start="$start" -v end="$EPOCHREALTIME" -F'[:,]' '
    $1 ~ /"status"/ && $2 !~ /optimal/ { exit 1 }
    $1 ~ /^ *"leaderCost"/ { print end - start, $2; exit }' "$scratch/answer" >"$scratch/$1"
}

measure alone stackhaul solve --threads 1
temporal server start-dev --ip 127.0.0.1 --port "$port" --headless --db-filename "$scratch/state.db" \
  --dynamic-config-value frontend.enableServerVersionCheck=false >/dev/null 2>&1 &
for _ in $(seq 30); do stackhaul-cluster list >/dev/null 2>&1 && break; sleep 1; done
for _ in 1 2; do stackhaul-cluster worker --threads 1 2>/dev/null & done
sleep 3
measure cluster stackhaul-cluster solve

paste "$scratch/alone" "$scratch/cluster" | awk '
  $2 != $4 { print "The answers differ: " $2 " and " $4; exit 1 }
  { printf "One thread: %.1f s. Two workers: %.1f s. Ratio: %.2f.\n", $1, $3, $1 / $3 }'

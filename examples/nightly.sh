#!/usr/bin/env bash
# Projects a logger's file for the morning. OUTPUT is replaced only if every point was
# transformed. Otherwise yesterday's file stays, and cron mails the messages. In a crontab:
#
#   30 2 * * *  PATH=/usr/local/bin:/usr/bin:/bin nightly.sh /data/log.csv /data/utm.csv
#
# usage: nightly.sh INPUT OUTPUT
set -euo pipefail

input=$1 output=$2

# A stage with a wrong command line writes nothing, which the next would take for an empty
# file. So the first stages run to the end before the last may touch OUTPUT.
staged=$(mktemp)
trap 'rm -f "$staged"' EXIT
geo2ecef "$input" | helmert tx=84.87 ty=96.49 tz=116.95 | ecef2geo ellps=intl >"$staged"
geo2tm ellps=intl utm=31n -p 3 -o "$output" "$staged"

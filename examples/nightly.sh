#!/bin/sh
# Projects a logger's file for the morning. OUTPUT is replaced only if every point was
# transformed and none got a warning. Otherwise yesterday's file stays, and cron mails the messages.
# In a crontab:
#
#   30 2 * * *  PATH=/usr/local/bin:/usr/bin:/bin nightly.sh /data/log.csv /data/utm.csv
#
# usage: nightly.sh INPUT OUTPUT
geochain -p 3 --fatal-warnings -o "${2:?usage: nightly.sh INPUT OUTPUT}" "$1" -e '
    geo2ecef | helmert tx=84.87 ty=96.49 tz=116.95 | ecef2geo ellps=intl
    geo2tm ellps=intl utm=31n'

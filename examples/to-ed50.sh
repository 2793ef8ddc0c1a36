#!/bin/sh
# WGS 84 to ED50 in the North Sea, by three shifts. Names and remarks pass through.
# usage: to-ed50.sh FILE
geo2ecef "$@" | helmert tx=84.87 ty=96.49 tz=116.95 | ecef2geo ellps=intl -d -p 2

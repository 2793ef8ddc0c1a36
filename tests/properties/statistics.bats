#!/usr/bin/env bats
# The statistics of the fitters, on simulated surveys. `make simulate` runs these.
load ../helpers

@test "fits to simulated surveys have the right statistics" {
    simulations
}

@test "among few points, and under a distortion, good points are seldom dropped" {
    small_sites
}

@test "a grid of the distortion predicts as well as it says, and does no harm where there is none" {
    distortions
}

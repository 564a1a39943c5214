//! The suites, one to a file.

mod convert;
mod delays;
mod floats;
mod integers;
mod intervals;
mod languages;
mod literals;
mod long;
mod numbers;
mod ratios;
mod reals;
mod scale;
mod systems;
mod thresholds;
mod workloads;

use numtower_benches::Table;

type Suite = (&'static str, fn(&mut Table));

/// Every suite, under the name that the command line takes.
pub const ALL: &[Suite] = &[
    // Exact arithmetic
    ("integers", integers::run),
    ("long", long::run),
    ("ratios", ratios::run),
    ("thresholds", thresholds::run),
    // Literals
    ("literals", literals::run),
    ("convert", convert::run),
    // Float operations
    ("floats", floats::run),
    // The tower
    ("numbers", numbers::run),
    ("workloads", workloads::run),
    // Intervals
    ("intervals", intervals::run),
    ("systems", systems::run),
    // Exact reals
    ("reals", reals::run),
    // The languages
    ("languages", languages::run),
    // Cancellation
    ("delays", delays::run),
    // Whole commands
    ("scale", scale::run),
];

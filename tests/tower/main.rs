//! `Number` and `Context` against the policy table, naive definitions and the Scheme reports.

mod assign;
mod contagion;
#[cfg(feature = "real")]
mod elementary;
mod exact;
mod footprint;
mod identity;
#[cfg(feature = "real")]
mod irrational;
mod limits;
mod nan;
mod operations;
mod policies;
#[cfg(feature = "real")]
mod powers;
mod support;
mod text;

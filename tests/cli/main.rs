//! Tests of the `numtower` binary, run as a user runs it.

mod program;

mod arguments;
mod cases;
mod convert;
mod errors;
mod eval;
#[cfg(unix)]
mod examples;
mod growth;
mod inspect;
mod manual;
mod memory;
mod plot;
mod real;
mod roundtrip;
mod run;
mod scaled;
mod solve;
mod streams;
mod timeout;

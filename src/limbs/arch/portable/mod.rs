//! The innermost loops in safe Rust, for every processor.

mod linear;
mod montgomery;
mod schoolbook;

pub(crate) use self::linear::*;
pub(crate) use self::montgomery::Montgomery;
pub(crate) use self::schoolbook::*;

/// Whether the products here are in assembly.
#[allow(dead_code, reason = "another architecture may take its place")]
pub(crate) fn has_tuned_loops() -> bool {
    false
}

/// An arithmetic that does the four residues in one vector, if there is one.
#[allow(dead_code, reason = "another architecture may take its place")]
pub(crate) fn vector_arithmetic() -> Option<Montgomery> {
    None
}

/// Runs `work`, compiled for the newest instructions that this processor has.
#[allow(dead_code, reason = "another architecture may take its place")]
#[inline(always)]
pub(crate) fn with_best_instructions<T>(work: impl FnOnce() -> T) -> T {
    work()
}

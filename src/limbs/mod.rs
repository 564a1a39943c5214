//! Arithmetic on natural numbers as slices of words, least significant first.
//!
//! Nothing here knows of signs or of `Integer`. The caller brings the output, at the length that
//! each function states. B stands for 2^64. A number is *trimmed* if its top word is not zero, and
//! *normalized* if its top bit is set.
//!
//! Each operation has one dispatcher, which chooses among its algorithms by the lengths in
//! [`thresholds`]. All that take more than linear time poll a [`Hook`], and report an allocation
//! that fails.

pub(crate) mod add;
pub(crate) mod arch;
pub(crate) mod bits;
pub(crate) mod div;
pub(crate) mod gcd;
#[cfg(feature = "gmp")]
mod gmp;
mod hook;
pub(crate) mod mul;
pub(crate) mod radix;
mod residues;
pub(crate) mod root;
mod scratch;
pub(crate) mod shift;
#[cfg(test)]
mod tests;
pub(crate) mod thresholds;
pub(crate) mod transform;
pub(crate) mod word;

pub(crate) use self::hook::{Halt, Hook, Outcome, Poll, UNSTOPPED};
pub(crate) use self::scratch::with_scratch;

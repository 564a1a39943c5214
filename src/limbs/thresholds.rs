//! The lengths, in words, at which one algorithm gives way to the next.
//!
//! `cargo run --release -- thresholds` in `benches` times one step of the method for longer operands
//! beside the method for shorter ones, at lengths around each threshold. A threshold belongs where
//! that ratio passes 1. The portable column comes from the same suite, built with
//! `RUSTFLAGS='--cfg numtower_portable'`. Both were measured on an AMD Zen 5.
//!
//! The last column is about the least that each algorithm allows. The fuzz targets are built with
//! it, so that short inputs reach them all.
//!
//! A ratio of two lengths, or the few words that a fixed array holds, belongs to its algorithm, and
//! stands there.

use super::arch;

#[derive(Clone, Copy)]
pub(crate) struct Threshold {
    /// Whether the vector transform, and not the assembly, decides between the first two columns.
    follows_transform: bool,
    tuned: usize,
    portable: usize,
    least: usize,
}

impl Threshold {
    #[inline(always)]
    pub(crate) fn get(self) -> usize {
        let is_tuned = || match self.follows_transform {
            true => arch::vector_arithmetic().is_some(),
            false => arch::has_tuned_loops(),
        };
        if cfg!(fuzzing) {
            self.least
        } else if self.tuned == self.portable || is_tuned() {
            self.tuned
        } else {
            self.portable
        }
    }
}

const fn by_loops(tuned: usize, portable: usize, least: usize) -> Threshold {
    Threshold { follows_transform: false, tuned, portable, least }
}

const fn by_transform(tuned: usize, portable: usize, least: usize) -> Threshold {
    Threshold { follows_transform: true, tuned, portable, least }
}

/// Karatsuba's product, from this length of the shorter factor.
pub(crate) const KARATSUBA: Threshold = by_loops(28, 18, 6);
/// Karatsuba's square.
pub(crate) const KARATSUBA_SQUARE: Threshold = by_loops(48, 30, 8);
/// Toom-3, from this length of the shorter factor.
pub(crate) const TOOM3: Threshold = by_loops(140, 120, 33);
/// The transform, from this mean length of two factors.
pub(crate) const TRANSFORM: Threshold = by_transform(240, 1200, 60);
/// The transform, where one factor's is used several times.
pub(crate) const SHARED_TRANSFORM: Threshold = by_transform(165, 780, 20);
/// A high product that leaves out the low terms.
pub(crate) const HIGH_PRODUCT: Threshold = by_loops(13, 11, 4);
/// Mulders's split of a high product.
pub(crate) const MULDERS: Threshold = by_loops(95, 45, 12);
/// Burnikel and Ziegler's division, from this length of the divisor.
pub(crate) const RECURSIVE_DIVISION: Threshold = by_loops(28, 18, 5);
/// Division by a reciprocal, from this length of both divisor and quotient.
pub(crate) const NEWTON_DIVISION: Threshold = by_transform(400, 1900, 40);
/// The same, where one reciprocal serves several divisions.
pub(crate) const SHARED_RECIPROCAL: Threshold = by_transform(250, 1100, 16);
/// A step of Newton's iteration for a reciprocal, in place of a division.
pub(crate) const NEWTON_RECIPROCAL: Threshold = by_transform(45, 100, 6);
/// A quotient without its remainder, from this length of the divisor.
pub(crate) const APPROXIMATE_QUOTIENT: Threshold = by_loops(16, 12, 4);
/// That quotient by halves, from this length of it.
pub(crate) const APPROXIMATE_BY_HALVES: Threshold = by_loops(48, 56, 6);
/// An exact quotient from the top, in place of Hensel's from the bottom.
pub(crate) const EXACT_FROM_TOP: Threshold = by_loops(200, 45, 10);
/// Recursion within the half-gcd, in place of Lehmer's steps.
pub(crate) const HALF_GCD: Threshold = by_loops(110, 300, 8);
/// The half-gcd within a gcd.
pub(crate) const GCD_BY_HALVES: Threshold = by_loops(300, 900, 14);
/// Zimmermann's square root by halves, in place of a word at a time, from this length of the root.
pub(crate) const SQRT_BY_HALVES: Threshold = by_loops(10, 10, 4);
/// A square root without its remainder.
pub(crate) const SQRT_WITHOUT_REST: Threshold = by_loops(10, 8, 3);
/// Reading digits by halves.
pub(crate) const READ_BY_HALVES: Threshold = by_loops(190, 140, 4);
/// Printing digits by halves.
pub(crate) const PRINT_BY_HALVES: Threshold = by_loops(32, 32, 4);
/// GMP, with the feature `gmp`: from here its work hides the copies.
#[cfg(feature = "gmp")]
pub(crate) const GMP: Threshold = by_loops(128, 48, 48);

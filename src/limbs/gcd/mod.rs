//! Greatest common divisors.
//!
//! Euclid's steps subtract multiples of one member of a pair from the other. They multiply to a
//! matrix of natural numbers with determinant 1, and the pair before is that matrix times the pair
//! after.
//!
//! Lehmer's method and the half-gcd both rest on Möller's lemma. If steps take a pair of n bits to one
//! whose members are both at least 2^s, where s > n/2, the entries are below 2^(s−1). So if the pair
//! is the top of a longer one, cut at bit p, the same steps leave both long members at least
//! 2^(p+s−1), and no step is ever taken back.

pub(crate) mod binary;
pub(crate) mod dispatch;
pub(crate) mod half;
mod lehmer;
pub(crate) mod pair;
mod row;

pub(crate) use self::dispatch::{extended_gcd, gcd};

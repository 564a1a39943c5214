//! Quotients and remainders.
//!
//! The algorithms share one form. The divisor is normalized and has n ≥ 2 words, and the quotient
//! has k. The dividend has n + k, of which the top n are less than the divisor. The remainder takes
//! the place of its low n words, and the others are spoiled.

pub(crate) mod approximate;
pub(crate) mod by_word;
pub(crate) mod dispatch;
pub(crate) mod hensel;
pub(crate) mod newton;
pub(crate) mod normalized;
pub(crate) mod recursive;
pub(crate) mod schoolbook;

pub(crate) use self::dispatch::{div_rem, exact_quotient, quotient};

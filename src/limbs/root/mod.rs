//! Roots, rounded down. An operand is trimmed, and is not zero.

mod nth;
pub(crate) mod square;
pub(crate) mod zimmermann;

pub(crate) use self::nth::nth_root;
pub(crate) use self::square::{sqrt, sqrt_rem};

//! Products. Factors are not empty, and may have zeros at the top.

pub(crate) mod dispatch;
pub(crate) mod high;
pub(crate) mod karatsuba;
mod power;
mod shared;
pub(crate) mod toom3;
mod unbalanced;
mod wrapped;

pub(crate) use self::dispatch::{mul, mul_with_scratch, product, scratch_len};
pub(crate) use self::high::mul_high;
pub(crate) use self::power::{pow, pow_len, power};
pub(crate) use self::shared::SharedFactor;
pub(crate) use self::wrapped::WrappedFactor;

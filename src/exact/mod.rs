//! Exact integers and rationals. Nothing here knows of floats.
//!
//! Each operation has up to three tiers: machine words ([`word`]), signed heap values ([`big`]),
//! and below those the heavy algorithms ([`kernels`]).

mod big;
mod convert;
pub mod fixnum;
mod fold;
mod format;
mod integer;
mod interop;
mod kernels;
mod log2;
mod operators;
mod rational;
mod rounding;
mod word;

pub use integer::Integer;
pub(crate) use integer::check_radix;
#[cfg(feature = "serde")]
pub use interop::serde_str;
#[cfg(feature = "real")]
pub(crate) use kernels::Long;
pub(crate) use kernels::eight_decimals;
pub use rational::Rational;
pub use rounding::Rounding;

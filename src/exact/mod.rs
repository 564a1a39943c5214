//! Exact integers and rationals. Nothing here knows of floats.
//!
//! Each operation is done on machine words where they suffice, and otherwise by [`limbs`](crate::limbs)
//! on a shared [`magnitude`].

mod convert;
pub mod fixnum;
mod fold;
mod format;
mod halt;
mod integer;
mod interop;
mod log2;
mod magnitude;
mod operators;
mod rational;
mod rounding;
mod word;

pub use integer::Integer;
pub(crate) use integer::{Operand, check_radix};
#[cfg(feature = "serde")]
pub use interop::serde_str;
pub use rational::Rational;
pub use rounding::Rounding;

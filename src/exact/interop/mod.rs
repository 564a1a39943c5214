//! Other crates' traits, for generic code.

#[cfg(feature = "quickcheck")]
mod arbitrary;
mod num_integer;
mod num_traits;
#[cfg(feature = "serde")]
mod serde;
#[cfg(feature = "serde")]
pub mod serde_str;

//! For `#[serde(with = "numtower::serde_str")]`: asks the format for a string.
//!
//! By default an [`Integer`](crate::Integer) or a [`Rational`] lets a human-readable format say
//! what it holds, so that a bare JSON integer reads. A format without types, such as CSV, then has
//! to guess, and takes an integer of more than 128 bits for a float. With this module it does not
//! guess. The written form is the same either way, but a bare JSON integer is then refused.
//!
//! ```
//! use numtower::Integer;
//!
//! #[derive(serde::Serialize, serde::Deserialize)]
//! struct Row {
//!     #[serde(with = "numtower::serde_str")]
//!     total: Integer,
//! }
//!
//! let text = "total\n340282366920938463463374607431768211456\n";
//! let row: Row = csv::Reader::from_reader(text.as_bytes()).deserialize().next().unwrap()?;
//! assert_eq!(row.total, Integer::ONE << 128);
//! # Ok::<(), csv::Error>(())
//! ```

use core::fmt::Display;

use serde::{Deserializer, Serialize, Serializer, de};

use super::serde::Exact;
use crate::Rational;

/// Writes what the value's own `Serialize` does, which for an exact number is a string.
///
/// # Errors
/// Those of the format.
pub fn serialize<T: Serialize, S: Serializer>(value: &T, serializer: S) -> Result<S::Ok, S::Error> {
    value.serialize(serializer)
}

/// Reads an [`Integer`](crate::Integer) or a [`Rational`] from a string, `"n"` or `"n/d"`.
///
/// # Errors
/// If the format has no such string, or its value is not a `T`.
pub fn deserialize<'de, T, D>(deserializer: D) -> Result<T, D::Error>
where
    T: TryFrom<Rational, Error: Display>,
    D: Deserializer<'de>,
{
    deserializer.deserialize_str(Exact)?.try_into().map_err(de::Error::custom)
}

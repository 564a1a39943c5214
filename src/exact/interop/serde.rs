//! Serialization as text, which no format or reader can round.

use core::fmt;

use serde::de::{self, Deserialize, Deserializer, Visitor};
use serde::{Serialize, Serializer};

use crate::{Integer, Rational, Result, Rounding};

macro_rules! as_text {
    ($($(#[$doc:meta])* $T:ty),*) => {$(
        $(#[$doc])*
        impl Serialize for $T {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.collect_str(self)
            }
        }
    )*};
}

as_text! {
    /// A string of decimal digits in every format, as in `"-12"`. The form is stable.
    Integer,
    /// A string in every format: `"n"` or `"n/d"`, decimal and in lowest terms. The form is stable.
    Rational,
    /// Its [`name`](Rounding::name).
    Rounding
}

/// Takes `"n"` or `"n/d"` in any terms, and in a human-readable format also a bare integer. A bare
/// float is refused, because the format has already rounded it. For a format that guesses types,
/// such as CSV, see [`serde_str`](crate::serde_str).
impl<'de> Deserialize<'de> for Rational {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        if deserializer.is_human_readable() {
            deserializer.deserialize_any(Exact)
        } else {
            deserializer.deserialize_str(Exact)
        }
    }
}

/// Takes what [`Rational`] does, if the value is an integer.
impl<'de> Deserialize<'de> for Integer {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Rational::deserialize(deserializer)?.try_into().map_err(de::Error::custom)
    }
}

impl<'de> Deserialize<'de> for Rounding {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        alloc::string::String::deserialize(deserializer)?.parse().map_err(de::Error::custom)
    }
}

pub(super) struct Exact;

macro_rules! visit_integers {
    ($($visit:ident $P:ty),*) => {$(
        fn $visit<E>(self, value: $P) -> Result<Rational, E> {
            Ok(value.into())
        }
    )*};
}

impl Visitor<'_> for Exact {
    type Value = Rational;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(r#"an exact number in a string, such as "12" or "-1/3""#)
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Rational, E> {
        Rational::from_str_radix(text, 10).map_err(E::custom)
    }

    fn visit_f64<E: de::Error>(self, value: f64) -> Result<Rational, E> {
        Err(E::custom(format_args!(
            "the format gave the float {value:?}, which may be rounded: write the number as a \
             string, or where the format guesses types, as CSV does, read it with \
             #[serde(with = \"numtower::serde_str\")]"
        )))
    }

    visit_integers!(visit_i64 i64, visit_u64 u64, visit_i128 i128, visit_u128 u128);
}

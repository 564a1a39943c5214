//! A numeric tower in which operations are exact or inexact, and numbers never are.
//!
//! Every number denotes one precise value. An operation is exact, or its name and type say that it
//! rounds ([`float`]), encloses (`interval`) or may not decide (`real`).
//!
//! ```
//! use numtower::literal::{Form, Printer, Value};
//! use numtower::Rational;
//!
//! let sum = "0.1".parse::<Rational>()? + "0.2".parse::<Rational>()?;
//! assert_eq!(sum.to_string(), "3/10");
//! assert_eq!(Printer::new(Form::Tagged).print(&Value::from(sum.nearest_f64()))?, "0.3|53");
//! # Ok::<(), numtower::Error>(())
//! ```
//!
//! | To | Start at | Feature |
//! |---|---|---|
//! | compute exactly | [`Integer`], [`Rational`] | |
//! | read and write literals | [`literal`] | |
//! | round to a float format, or compute in one | [`float`] | |
//! | give an interpreter its numbers | [`Number`], [`Context`] | |
//! | register a Scheme report's procedures | `scheme` | `scheme` |
//! | compute with √2 and π | `Real` | `real` |
//! | enclose a value, or all solutions of a system | `Interval` | `interval` |
//! | test your own reader and printer | `roundtrip` | `roundtrip` |
//!
//! Without default features the crate is `no_std` with `alloc`. It has no floats of arbitrary
//! precision, no number theory and no constant-time operations. [`Limits`] bounds the work of
//! whatever returns a [`Result`].

#![cfg_attr(not(any(feature = "std", test)), no_std)]

extern crate alloc;

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;

#[cfg(all(doctest, feature = "interval"))]
#[doc = include_str!("../docs/intervals.md")]
struct IntervalsPage;

#[cfg(all(doctest, feature = "real"))]
#[doc = include_str!("../docs/reals.md")]
struct RealsPage;

#[cfg(all(doctest, feature = "roundtrip"))]
#[doc = include_str!("../docs/roundtrip.md")]
struct RoundtripPage;

mod error;
mod limbs;
mod limits;

mod exact;
pub mod float;
#[cfg(feature = "interval")]
pub mod interval;
#[cfg(feature = "lang")]
pub mod lang;
pub mod literal;
#[cfg(feature = "real")]
pub mod real;
#[cfg(feature = "roundtrip")]
pub mod roundtrip;
#[cfg(feature = "scheme")]
pub mod scheme;
pub mod tower;

pub use error::{Error, ErrorKind, Limit, Result};
#[cfg(feature = "serde")]
pub use exact::serde_str;
pub use exact::{Integer, Rational, Rounding, fixnum};
#[cfg(feature = "interval")]
pub use interval::Interval;
#[cfg(feature = "real")]
pub use limits::Tally;
pub use limits::{Cancel, Limits};
#[cfg(feature = "real")]
pub use real::Real;
pub use tower::{Context, Number, Policy};
